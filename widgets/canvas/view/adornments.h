#pragma once

#include "widgets/canvas/drawing/drawing.h"

// The editor's marks on a drawing, which no export shows. `pixel` is the size of one in the drawing.
namespace nines::canvas {

/// A band of colour around a node or along an edge.
void paintHalo(QPainter& painter, const Glyph& glyph, const QColor& colour, double pixel);
/// A dashed frame around a node that a crew ties to another.
void paintTie(QPainter& painter, const Theme& theme, const Glyph& glyph, double pixel);
void paintHandles(QPainter& painter, const Theme& theme, const Drawing& drawing, const Edge& edge, double pixel);
void paintPorts(QPainter& painter, const Theme& theme, const Glyph& glyph, double pixel);
void paintProblemBadge(QPainter& painter, const Theme& theme, const Glyph& glyph, const QColor& colour, double pixel);
/// A node that is not there yet.
void paintGhost(QPainter& painter, const Theme& theme, const Glyph& glyph);

/// These two are in the coordinates of the widget, whose rectangle is `room`.
void paintBubble(QPainter& painter, const Theme& theme, const QString& text, bool isRefusal, QPointF pointer,
                 const QRectF& room);
void paintFirstSteps(QPainter& painter, const Theme& theme, const QString& text, const QRectF& room);

} // namespace nines::canvas
