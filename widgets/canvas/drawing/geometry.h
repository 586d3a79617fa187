#pragma once

#include <QPainterPath>
#include <QPolygonF>

namespace nines::canvas {

double lengthOf(QPointF vector);
/// The vector at length 1. One of no length points right.
QPointF unit(QPointF vector);
/// Turned a quarter, to the left of the direction of travel as seen on the screen.
QPointF leftOf(QPointF vector);
QRectF grown(const QRectF& rect, double margin);

/// A rectangle with round corners, which may be a circle, and may be turned. It stands for a node in all geometry.
struct Body {
    QPointF centre;
    QSizeF size;
    double radius = 0;
    int rotation = 0;

    /// To the outline; negative inside.
    double distanceTo(QPointF point) const;
    /// Where a ray from the centre is `margin` outside the outline.
    QPointF rimTowards(QPointF direction, double margin = 0) const;
    QRectF box() const;
    QPainterPath outline(double margin = 0) const;
};

double distanceTo(const QPolygonF& track, QPointF point);
bool crosses(const QPolygonF& track, const QRectF& rect);
double trackLength(const QPolygonF& track);

struct TrackPoint {
    QPointF point;
    QPointF direction;
};
/// The point at that share of the track's length.
TrackPoint along(const QPolygonF& track, double share);

QPainterPath circlePath(QPointF centre, double radius);
QPainterPath linePath(const QPolygonF& points);
QPainterPath closedPath(const QPolygonF& corners);
/// The track with its corners rounded.
QPainterPath roundedPath(const QPolygonF& track, double radius);

} // namespace nines::canvas
