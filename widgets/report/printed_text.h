#pragma once

#include "widgets/look/text_block.h"

namespace nines {

/// Type on the pages of a report.
struct Face {
    double points = 0;
    bool isBold = false;
    double leading = 1;

    Face bold(bool on = true) const { return {points, on, leading}; }
};

/// Text that has been measured for a page, in the pixels of pictures. It holds no font, so it can be measured on one
/// thread and drawn on another.
class PrintedText {
public:
    PrintedText(const Label& label, const Face& face, double widest = TextBlock::unlimited);
    /// On one line, cut short where it is wider.
    static PrintedText elided(const Label& label, const Face& face, double widest);

    double width() const { return m_size.width(); }
    double height() const { return m_size.height(); }
    int lineCount() const { return m_lineCount; }

    /// The lines from `first` up to `end`, or all of them.
    void draw(QPainter& painter, QPointF topLeft, const QColor& colour, int first = 0, int end = -1) const;

private:
    TextBlock block() const;

    Label m_label;
    Face m_face;
    double m_widest;
    QSizeF m_size;
    int m_lineCount = 0;
};

} // namespace nines
