#pragma once

#include "widgets/canvas/drawing/glyph.h"

#include <functional>

namespace nines::canvas {

/// What a caption must keep clear of in some area. It may hold more, and the caption's own glyph.
struct Obstacles {
    std::vector<const Glyph*> nodes;
    std::vector<const Glyph*> tracks;
    std::vector<QRectF> captions; ///< the others that are placed already
};
using ObstacleSearch = std::function<Obstacles(const QRectF& area)>;

/// Puts the caption where it covers nothing and is plainly its owner's: on one of the glyph's spots if it can, and
/// otherwise further out, with a leader line. One that was moved by hand, by `offset`, stays where it was put.
void placeCaption(Glyph& glyph, QPointF offset, const ObstacleSearch& obstaclesIn);

/// How far a placed caption falls short of standing clear beside its owner; 0 if it does.
double troubleOfCaption(const Glyph& glyph);

/// Whether the caption covers something, or could be taken for another element's though it has no leader.
bool isCaptionMisplaced(const Glyph& glyph, const ObstacleSearch& obstaclesIn);

} // namespace nines::canvas
