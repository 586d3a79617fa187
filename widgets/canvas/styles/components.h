#pragma once

#include "widgets/canvas/drawing/drawing.h"

// What the styles of fault trees and block diagrams share.
namespace nines::canvas {

/// How an event or a block fails and is repaired, in at most two lines of that width.
TextLines behaviourLines(const Properties& component, double width);

/// The name that a node shows: its own, or that of the node that it stands for.
TextLine shownName(const Node& node, const TextStyle& style);

Glyph commonCauseGlyph(const Node& group, QSizeF size);

/// Where a removed component has stand-ins of that kind that stay, the first of those becomes the component.
void promoteStandIns(Diagram& diagram, const QSet<Id>& removed, const char* kind);

} // namespace nines::canvas
