#pragma once

#include "core/presentation/page_style.h"
#include "widgets/canvas/drawing/drawing.h"

namespace nines::canvas {

/// Paints a drawing for paper: in any typeface, and with a floor under the size of its text.
struct Printer {
    PageStyle page;
    double smallest = 0; ///< in the pixels of the drawing

    /// What lies within the area. Text that its edge would cut is left out.
    void print(QPainter& painter, const Drawing& drawing, const QRectF& area) const;
    /// Where the lettering stands, or as near as its size in print allows.
    void print(QPainter& painter, const Lettering& text) const;
};

/// The texts of a glyph and its caption, without the empty ones.
std::vector<const Lettering*> letteringsOf(const Glyph& glyph);

} // namespace nines::canvas
