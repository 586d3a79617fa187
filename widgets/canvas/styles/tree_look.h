#pragma once

#include "widgets/canvas/drawing/drawing.h"

// Fault trees in the symbols of IEC 61025, each under the box that describes it.
namespace nines::canvas {

/// The symbol alone, 40 high. `inputs` is for a voting gate.
Glyph treeSymbol(const Node& node, QPointF centre, qsizetype inputs);

Glyph treeNodeGlyph(const Node& node, const Drawing& drawing);
Glyph treeInputGlyph(const Edge& edge, const Drawing& drawing);

} // namespace nines::canvas
