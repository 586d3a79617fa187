#pragma once

#include "widgets/canvas/drawing/drawing.h"

namespace nines::canvas {

Glyph blockNodeGlyph(const Node& node, const Drawing& drawing);
/// At right angles, from left to right, and round the blocks in its way.
Glyph wireGlyph(const Edge& wire, const Drawing& drawing);

} // namespace nines::canvas
