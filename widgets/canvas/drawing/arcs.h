#pragma once

#include "widgets/canvas/drawing/drawing.h"

// The lines of edges, and the places for labels, that the notations' looks share.
namespace nines::canvas {

enum class Head { None, Arrow, SmallArrow, Circle };

/// Bows to the left of its direction by `bow`, or further if that takes it round the nodes in its way.
/// With a `bow` of 0 it is straight where it can be. An edge with bends passes smoothly through them instead.
Glyph curvedArc(const Edge& edge, const Drawing& drawing, double bow, Head head);

/// Straight from point to point, the first and last of which lie inside the bodies.
Glyph bentArc(QPolygonF points, const Body& from, const Body& to, double cornerRadius, Head head);

/// Right angles from `start` through the bends to `end`, leaving and arriving in the direction of `flow`.
QPolygonF rightAngles(QPointF start, const QList<QPointF>& bends, QPointF end, Qt::Orientation flow);

Shape arrowhead(QPointF tip, QPointF direction, double length);
void setShade(Glyph& edge, Shade shade);

/// Gives the glyph a caption, with spots along its track or around its body.
void setCaption(Glyph& glyph, const TextLines& lines, Qt::Edge favouredSide = Qt::BottomEdge);
/// Above a node whose neighbours are mostly beneath it, and otherwise below.
Qt::Edge quietSide(const Node& node, const Drawing& drawing);
/// The directions in which a node's neighbours lie.
QList<QPointF> bearingsFrom(const Node& node, const Drawing& drawing);

} // namespace nines::canvas
