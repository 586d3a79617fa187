#include "widgets/canvas/drawing/geometry.h"

#include "core/drawing/layout/sizes.h"
#include "core/support/estimate.h"

#include <QTransform>

#include <algorithm>
#include <cmath>

namespace nines::canvas {

double lengthOf(QPointF vector) {
    return std::sqrt(QPointF::dotProduct(vector, vector));
}

QPointF unit(QPointF vector) {
    const double length = lengthOf(vector);
    return length > 1e-9 ? vector / length : QPointF(1, 0);
}

QPointF leftOf(QPointF vector) {
    return {vector.y(), -vector.x()};
}

QRectF grown(const QRectF& rect, double margin) {
    return rect.adjusted(-margin, -margin, margin, margin);
}

double Body::distanceTo(QPointF point) const {
    const QPointF local = rotation == 0 ? point - centre : QTransform().rotate(-rotation).map(point - centre);
    const double x = std::abs(local.x()) - size.width() / 2 + radius;
    const double y = std::abs(local.y()) - size.height() / 2 + radius;
    return (x > 0 && y > 0 ? std::sqrt(x * x + y * y) : std::max(x, y)) - radius;
}

QPointF Body::rimTowards(QPointF direction, double margin) const {
    // From outside, a step of the remaining distance never overshoots.
    const QPointF ray = unit(direction);
    double reach = size.width() + size.height() + margin;
    for (int step = 0; step < 24; ++step)
        reach -= distanceTo(centre + ray * reach) - margin;
    return centre + ray * reach;
}

QRectF Body::box() const {
    if (rotation == 0)
        return layout::rectAround(centre, size);
    return QTransform().rotate(rotation).mapRect(layout::rectAround({}, size)).translated(centre);
}

QPainterPath Body::outline(double margin) const {
    QPainterPath path;
    const QRectF rect = grown(layout::rectAround({}, size), margin);
    if (size.width() == size.height() && size.width() == 2 * radius)
        path.addEllipse(rect);
    else
        path.addRoundedRect(rect, radius + margin, radius + margin);
    return QTransform::fromTranslate(centre.x(), centre.y()).rotate(rotation).map(path);
}

double distanceTo(const QPolygonF& track, QPointF point) {
    double nearest = infinity;
    for (qsizetype i = 1; i < track.size(); ++i) {
        const QPointF span = track[i] - track[i - 1];
        const QPointF direction = unit(span);
        const double reach = std::clamp(QPointF::dotProduct(point - track[i - 1], direction), 0.0, lengthOf(span));
        nearest = std::min(nearest, lengthOf(track[i - 1] + direction * reach - point));
    }
    return nearest;
}

bool crosses(const QPolygonF& track, const QRectF& rect) {
    // A segment and a rectangle meet unless one of three axes separates them.
    const QPointF centre = rect.center();
    for (qsizetype i = 1; i < track.size(); ++i) {
        const QPointF half = (track[i] - track[i - 1]) / 2;
        const QPointF apart = track[i - 1] + half - centre;
        if (std::abs(apart.x()) <= std::abs(half.x()) + rect.width() / 2 &&
            std::abs(apart.y()) <= std::abs(half.y()) + rect.height() / 2 &&
            std::abs(QPointF::dotProduct(apart, leftOf(half))) <=
                (rect.width() * std::abs(half.y()) + rect.height() * std::abs(half.x())) / 2)
            return true;
    }
    return false;
}

double trackLength(const QPolygonF& track) {
    double length = 0;
    for (qsizetype i = 1; i < track.size(); ++i)
        length += lengthOf(track[i] - track[i - 1]);
    return length;
}

TrackPoint along(const QPolygonF& track, double share) {
    double left = share * trackLength(track);
    for (qsizetype i = 1; i < track.size(); ++i) {
        const QPointF span = track[i] - track[i - 1];
        if (left <= lengthOf(span) || i + 1 == track.size())
            return {track[i - 1] + unit(span) * left, unit(span)};
        left -= lengthOf(span);
    }
    return {track.value(0), {1, 0}};
}

QPainterPath circlePath(QPointF centre, double radius) {
    QPainterPath path;
    path.addEllipse(centre, radius, radius);
    return path;
}

QPainterPath linePath(const QPolygonF& points) {
    QPainterPath path;
    path.addPolygon(points);
    return path;
}

QPainterPath closedPath(const QPolygonF& corners) {
    QPainterPath path = linePath(corners);
    path.closeSubpath();
    return path;
}

QPainterPath roundedPath(const QPolygonF& track, double radius) {
    QPainterPath path(track.first());
    for (qsizetype i = 1; i + 1 < track.size(); ++i) {
        const QPointF in = track[i] - track[i - 1];
        const QPointF out = track[i + 1] - track[i];
        const double cut = std::min({radius, lengthOf(in) / 2, lengthOf(out) / 2});
        path.lineTo(track[i] - unit(in) * cut);
        path.quadTo(track[i], track[i] + unit(out) * cut);
    }
    path.lineTo(track.last());
    return path;
}

} // namespace nines::canvas
