#pragma once

#include "widgets/canvas/drawing/drawing.h"

// A repair crew, and the marks on what depends on it.
namespace nines::canvas {

Glyph crewGlyph(const Node& crew, const Drawing& drawing);
/// A worker in a hard hat.
Glyph crewEmblem();

/// Adds a badge with the crews that a component waits for, if any. It starts at `left` if it fits into `width`, and
/// otherwise up to `overhang` before it.
void addCrewBadge(Glyph& glyph, const Properties& component, const Readings& readings, QPointF left, double width,
                  double overhang = 0);

/// For the label of a transition that needs a crew.
TextLines crewLines(const Properties& transition);

} // namespace nines::canvas
