#pragma once

#include "widgets/canvas/drawing/drawing.h"

#include <memory>

namespace nines::canvas {

/// A drawing as it goes on paper.
struct Fit {
    std::shared_ptr<const Drawing> drawing;
    bool isTurned = false; ///< to be read from the right edge of the page

    static Fit of(const Model& model, const Readings& readings);

    /// Of the drawing, with a small margin.
    QRectF area() const;
    /// On the page.
    QSizeF size() const { return isTurned ? area().size().transposed() : area().size(); }
    bool isWithin(QSizeF room) const { return size().width() <= room.width() && size().height() <= room.height(); }
};

/// The laid-out model in the shape nearest to its own that fits the room with nothing newly in the way: as it is,
/// closer together, in rows or transposed, turned, or laid out anew. Failing all, the shape that needs fewest rooms.
Fit fitInto(QSizeF room, const Model& model, const Readings& readings);

} // namespace nines::canvas
