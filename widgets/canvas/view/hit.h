#pragma once

#include "widgets/canvas/drawing/drawing.h"

namespace nines::canvas {

/// What lies under the pointer.
struct Hit {
    enum class Part { Nothing, Body, Rim, Caption, Track, Bend, Start, End };

    Part part = Part::Nothing;
    Id id = noId;
    qsizetype bend = 0;

    bool operator==(const Hit&) const = default;
};

/// `pixel` is the size of one in the drawing. An edge has handles for its bends and ends only if it is selected alone,
/// and a port wins over them.
Hit hitAt(const Drawing& drawing, QPointF point, double pixel, const QList<Id>& selection = {});

/// Where the handle for an end of an edge is: clear of the rim and the ports, from which the next edge may be drawn.
QPointF endHandle(const Drawing& drawing, const Edge& edge, Hit::Part end, double pixel);

/// The node at or close to the point, or `noId`.
Id nodeAt(const Drawing& drawing, QPointF point, double pixel);
/// The nearest edge within reach, or `noId`.
Id edgeAt(const Drawing& drawing, QPointF point, double pixel);

} // namespace nines::canvas
