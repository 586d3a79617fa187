#include "widgets/canvas/view/hit.h"

#include <algorithm>
#include <limits>

namespace nines::canvas {
namespace {

constexpr double reachInPixels = 7;

double rimWidth(double pixel) {
    return std::min(reachInPixels * pixel, 14.0);
}

/// Of two that are as near, the one painted later, which is on top.
Id nearest(const Drawing& drawing, QPointF point, double reach, bool wantsNode) {
    Id found = noId;
    const QRectF around = grown({point, point}, reach);
    for (const Glyph& glyph : drawing.glyphs()) {
        if (glyph.isNode() != wantsNode || !glyph.bounds.intersects(around))
            continue;
        if (const double distance = std::max(glyph.distanceTo(point), 0.0); distance <= reach) {
            reach = distance;
            found = glyph.id;
        }
    }
    return found;
}

double distanceToPort(const Glyph& node, QPointF point) {
    double least = std::numeric_limits<double>::infinity();
    for (const QPointF port : node.ports)
        least = std::min(least, lengthOf(port - point));
    return least;
}

/// The node with the nearest port within reach.
Id portAt(const Drawing& drawing, QPointF point, double reach) {
    Id found = noId;
    for (const Glyph& glyph : drawing.glyphs()) {
        if (const double distance = distanceToPort(glyph, point); distance <= reach) {
            reach = distance;
            found = glyph.id;
        }
    }
    return found;
}

Hit handleAt(const Drawing& drawing, const Edge& edge, QPointF point, double pixel) {
    if (portAt(drawing, point, rimWidth(pixel)) != noId)
        return {};
    const auto distance = [&](QPointF handle) { return lengthOf(handle - point); };
    const auto isNear = [&](QPointF handle) { return distance(handle) <= rimWidth(pixel) - pixel; };
    if (const auto bend = std::ranges::find_if(edge.waypoints, isNear); bend != edge.waypoints.end())
        return {Hit::Part::Bend, edge.id, bend - edge.waypoints.begin()};
    const auto handle = [&](Hit::Part end) { return endHandle(drawing, edge, end, pixel); };
    const Hit::Part end =
        distance(handle(Hit::Part::Start)) < distance(handle(Hit::Part::End)) ? Hit::Part::Start : Hit::Part::End;
    const auto isAtRim = [&](Id node) { return drawing.glyph(node)->distanceTo(point) <= rimWidth(pixel); };
    return isNear(handle(end)) && !isAtRim(edge.from) && !isAtRim(edge.to) ? Hit{end, edge.id} : Hit();
}

bool isOnRim(const Glyph& node, QPointF point, double pixel) {
    const QSizeF size = node.bodies.front().size;
    const double thinnest = std::min(size.width(), size.height());
    const double inside = thinnest < 24 ? 0 : std::min(5 * pixel, thinnest / 8);
    return !node.ports.isEmpty() && node.distanceTo(point) > -inside;
}

} // namespace

QPointF endHandle(const Drawing& drawing, const Edge& edge, Hit::Part end, double pixel) {
    constexpr double furthestShare = 0.45;
    const bool isStart = end == Hit::Part::Start;
    const Glyph& node = *drawing.glyph(isStart ? edge.from : edge.to);
    const QPolygonF& track = drawing.glyph(edge.id)->track;
    const double length = std::max(trackLength(track), 1.0);
    const double wanted = 2.6 * rimWidth(pixel);
    QPointF point;
    for (int travelled = 0; travelled <= std::min(furthestShare * length, 4 * wanted); ++travelled) {
        point = along(track, isStart ? travelled / length : 1 - travelled / length).point;
        if (std::min(node.distanceTo(point), distanceToPort(node, point)) >= wanted)
            break;
    }
    return point;
}

Id nodeAt(const Drawing& drawing, QPointF point, double pixel) {
    return nearest(drawing, point, rimWidth(pixel) + 2, true);
}

Id edgeAt(const Drawing& drawing, QPointF point, double pixel) {
    return nearest(drawing, point, reachInPixels * pixel, false);
}

Hit hitAt(const Drawing& drawing, QPointF point, double pixel, const QList<Id>& selection) {
    if (const Edge* edge = selection.size() == 1 ? drawing.diagram().edge(selection.first()) : nullptr) {
        if (const Hit handle = handleAt(drawing, *edge, point, pixel); handle.id != noId)
            return handle;
    }
    if (const Id node = nodeAt(drawing, point, pixel); node != noId)
        return {isOnRim(*drawing.glyph(node), point, pixel) ? Hit::Part::Rim : Hit::Part::Body, node};
    if (const Id node = portAt(drawing, point, 1.6 * rimWidth(pixel)); node != noId)
        return {Hit::Part::Rim, node};
    for (const Glyph& glyph : drawing.glyphs()) {
        if (!glyph.bounds.contains(point))
            continue;
        if (!glyph.caption.isEmpty() && glyph.caption.rect().contains(point))
            return {Hit::Part::Caption, glyph.id};
        if (glyph.isNode() && glyph.fieldAt(point))
            return {Hit::Part::Body, glyph.id};
    }
    const Id edge = edgeAt(drawing, point, pixel);
    return edge == noId ? Hit() : Hit{Hit::Part::Track, edge};
}

} // namespace nines::canvas
