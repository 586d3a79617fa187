#pragma once

#include "core/expression/label.h"

#include <QFont>
#include <QSizeF>

#include <memory>

class QPainter;
class QTextLayout;

namespace nines {

/// The face of figures and reports. Unhinted and sized in pixels, it measures the same on every device.
QFont printFont(int pixels, QFont::Weight weight = QFont::Normal);

/// A font, and how small its subscripts may be.
struct Typeface {
    Typeface(const QFont& face = {}, int smallest = 0) : font(face), smallestScript(smallest) {}

    QFont font;
    int smallestScript; ///< in pixels
};

/// A label laid out in lines. Copies share the layout.
class TextBlock {
public:
    static constexpr double unlimited = 1e6;

    TextBlock() = default;
    /// Lines wrap at `widest`, and are aligned among themselves. `leading` scales the distance between them.
    TextBlock(const Label& label, const Typeface& face, double widest = unlimited,
              Qt::Alignment alignment = Qt::AlignLeft, double leading = 1);

    QSizeF size() const { return m_size; }
    double width() const { return m_size.width(); }
    double height() const { return m_size.height(); }
    int lineCount() const;

    void draw(QPainter& painter, QPointF topLeft, const QColor& colour) const;
    /// Turned to read upwards.
    void drawUpwards(QPainter& painter, QPointF centre, const QColor& colour) const;
    /// One line, with its top at `topLeft`.
    void drawLine(QPainter& painter, int line, QPointF topLeft, const QColor& colour) const;

private:
    std::shared_ptr<QTextLayout> m_layout;
    QSizeF m_size{0, 0};
};

/// Cut short with an ellipsis where it is wider.
Label elided(const Label& label, const Typeface& face, double widest);
/// With line breaks in place of some spaces. A line that is still too wide is cut short.
Label wrapped(const Label& label, const Typeface& face, double widest, int mostLines);

} // namespace nines
