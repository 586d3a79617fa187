#pragma once

#include "widgets/canvas/drawing/drawing.h"

#include <array>

namespace nines::canvas {

/// A part of a drawing that is too large for one sheet.
struct Tile {
    enum Side { Left, Top, Right, Bottom };

    QRectF area;
    std::array<int, 4> neighbours{-1, -1, -1, -1}; ///< the index of the tile on each side, where there is one
};

/// Cuts the area of a drawing into tiles no larger than the room, row by row, where fewest nodes and texts are in the
/// way. What a cut goes through is whole on the next tile. Blank tiles are left out.
/// Returns none if there would be more than `most`.
std::vector<Tile> tilesOf(const Drawing& drawing, const QRectF& area, QSizeF room, std::size_t most);

} // namespace nines::canvas
