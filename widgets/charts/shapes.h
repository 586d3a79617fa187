#pragma once

#include "widgets/charts/axis_scale.h"

#include <QPolygonF>

namespace nines {

/// A series in pixels, cut to the plotting area because SVG ignores clipping, and thinned to what can be seen.
struct Shapes {
    struct Bar {
        QRectF rectangle;
        std::size_t index; ///< of its values in the series
    };

    std::vector<QPolygonF> lines;
    std::vector<QPolygonF> areas;
    QPolygonF points;
    std::vector<Bar> bars;
};

Shapes shapesOf(const Figure& figure, const Series& series, const Frame& frame);

/// The pieces of the line that lie within the area. A point that is not finite breaks the line.
std::vector<QPolygonF> clipLine(const QPolygonF& line, const QRectF& area);

} // namespace nines
