#pragma once

#include "core/expression/label.h"
#include "core/model/field.h"
#include "widgets/canvas/drawing/shade.h"

#include <QRectF>

#include <optional>

class QPainter;

namespace nines::canvas {

struct TextStyle {
    int size = 12; ///< in pixels
    Shade shade = Shade::Ink;
    bool isBold = false;
    bool isStruck = false;
};

struct TextLine {
    Label label;
    TextStyle style;
    const Field* field = nullptr; ///< what a double click on the line edits

    double width() const;
};
using TextLines = QList<TextLine>;

/// Broken between words where it can be. What is beyond the last line becomes an ellipsis. Empty text gives no line.
TextLines wrapped(const TextLine& line, double width, int mostLines);
/// On one line if a slightly smaller font allows it, and otherwise wrapped in that font.
TextLines fitted(TextLine line, double width, int mostLines = 1);

/// Lines of text at a place in the drawing.
class Lettering {
public:
    struct Row {
        TextLine line;
        QRectF rect; ///< within the block
    };

    Lettering() = default;
    explicit Lettering(const TextLines& lines, QPointF centre = {}, Qt::AlignmentFlag alignment = Qt::AlignHCenter);

    bool isEmpty() const { return m_rows.isEmpty(); }
    const QList<Row>& rows() const { return m_rows; }
    const QRectF& rect() const { return m_rect; }
    void moveCentre(QPointF centre) { m_rect.moveCenter(centre); }
    /// Moves it to touch `point` from the side that `direction` points to.
    Lettering& setBeside(QPointF point, QPointF direction);
    QPointF centreBeside(QPointF point, QPointF direction) const;

    const Field* fieldAt(QPointF point) const;
    std::optional<QRectF> rectOf(const Field& field) const;
    QString plainText() const;

    void paint(QPainter& painter, const Theme& theme) const;

private:
    QList<Row> m_rows;
    QRectF m_rect;
};

} // namespace nines::canvas
