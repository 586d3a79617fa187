#include "widgets/canvas/view/hit.h"

#include <algorithm>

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

Hit handleAt(const Drawing& drawing, const Edge& edge, QPointF point, double reach) {
    const auto isNear = [&](QPointF handle) { return lengthOf(handle - point) <= reach; };
    const QPolygonF& track = drawing.glyph(edge.id)->track;
    if (const auto bend = std::ranges::find_if(edge.waypoints, isNear); bend != edge.waypoints.end())
        return {Hit::Part::Bend, edge.id, bend - edge.waypoints.begin()};
    if (isNear(track.last()))
        return {Hit::Part::End, edge.id};
    return isNear(startHandle(track)) ? Hit{Hit::Part::Start, edge.id} : Hit();
}

bool isOnRim(const Glyph& node, QPointF point, double pixel) {
    const QSizeF size = node.bodies.front().size;
    const double thinnest = std::min(size.width(), size.height());
    const double inside = thinnest < 24 ? 0 : std::min(5 * pixel, thinnest / 8);
    return !node.ports.isEmpty() && node.distanceTo(point) > -inside;
}

} // namespace

QPointF startHandle(const QPolygonF& track) {
    return along(track, std::min(0.3, 16 / std::max(trackLength(track), 1.0))).point;
}

Id nodeAt(const Drawing& drawing, QPointF point, double pixel) {
    return nearest(drawing, point, rimWidth(pixel) + 2, true);
}

Id edgeAt(const Drawing& drawing, QPointF point, double pixel) {
    return nearest(drawing, point, reachInPixels * pixel, false);
}

Hit hitAt(const Drawing& drawing, QPointF point, double pixel, const QList<Id>& selection) {
    if (const Edge* edge = selection.size() == 1 ? drawing.diagram().edge(selection.first()) : nullptr) {
        if (const Hit handle = handleAt(drawing, *edge, point, rimWidth(pixel) - pixel); handle.id != noId)
            return handle;
    }
    if (const Id node = nodeAt(drawing, point, pixel); node != noId)
        return {isOnRim(*drawing.glyph(node), point, pixel) ? Hit::Part::Rim : Hit::Part::Body, node};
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
