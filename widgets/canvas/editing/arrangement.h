#pragma once

#include "widgets/canvas/drawing/drawing.h"

namespace nines::canvas {

/// Lines up the nodes' left, right, top or bottom sides, or their middles.
void align(Diagram& diagram, const Drawing& drawing, const QList<Id>& nodes, Qt::AlignmentFlag side);

/// Makes the gaps between the nodes equal. The outermost two stay put.
void distribute(Diagram& diagram, const Drawing& drawing, const QList<Id>& nodes, Qt::Orientation direction);

/// The shortest step to the right or down, on the grid, that takes a rectangle clear of the drawing's nodes.
QPointF stepToFreeRoom(const Drawing& drawing, const QRectF& wanted);

} // namespace nines::canvas
