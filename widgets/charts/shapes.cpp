#include "widgets/charts/shapes.h"

#include <QLineF>
#include <QSet>

#include <algorithm>
#include <array>
#include <cmath>

namespace nines {
namespace {

bool isFinite(QPointF point) {
    return std::isfinite(point.x()) && std::isfinite(point.y());
}

/// One side of the plotting area.
struct Side {
    bool isVertical;
    double place;
    double inward;

    double depthOf(QPointF point) const { return inward * ((isVertical ? point.x() : point.y()) - place); }

    QPointF crossing(QPointF from, QPointF to) const {
        if (std::abs(depthOf(from)) > std::abs(depthOf(to)))
            std::swap(from, to);
        QPointF point = from + (to - from) * (depthOf(from) / (depthOf(from) - depthOf(to)));
        (isVertical ? point.rx() : point.ry()) = place;
        return point;
    }
};

std::array<Side, 4> sidesOf(const QRectF& area) {
    // A line along an edge stays whole, whichever way its points were rounded.
    constexpr double slack = 1e-6;
    return {{{true, area.left() - slack, 1},
             {true, area.right() + slack, -1},
             {false, area.top() - slack, 1},
             {false, area.bottom() + slack, -1}}};
}

/// Sutherland and Hodgman's method.
QPolygonF clipPolygon(QPolygonF polygon, const QRectF& area) {
    for (const Side& side : sidesOf(area)) {
        QPolygonF kept;
        for (qsizetype i = 0; i < polygon.size(); ++i) {
            const QPointF from = polygon[i];
            const QPointF to = polygon[(i + 1) % polygon.size()];
            if (side.depthOf(from) >= 0)
                kept << from;
            if ((side.depthOf(from) >= 0) != (side.depthOf(to) >= 0))
                kept << side.crossing(from, to);
        }
        polygon = kept;
    }
    return polygon;
}

/// Of the points within each sliver of a pixel, keeps the first, the extremes and the last.
QPolygonF thinned(const QPolygonF& line) {
    constexpr double sliver = 0.4;
    QPolygonF kept;
    for (auto first = line.begin(); first != line.end();) {
        const auto end =
            std::find_if(first, line.end(), [&](QPointF p) { return std::abs(p.x() - first->x()) > sliver; });
        const auto [low, high] = std::minmax_element(first, end, [](QPointF a, QPointF b) { return a.y() < b.y(); });
        for (const auto point : {first, std::min(low, high), std::max(low, high), end - 1}) {
            if (kept.isEmpty() || kept.last() != *point)
                kept << *point;
        }
        first = end;
    }
    return kept;
}

std::size_t lengthOf(const Series& series) {
    return std::min(series.x.size(), series.y.size());
}

QPolygonF pixelsOf(const Series& series, const Frame& frame) {
    QPolygonF line;
    for (std::size_t i = 0; i < lengthOf(series); ++i) {
        if (series.style == Series::Style::Steps && i > 0) {
            // A step that begins at zero on a logarithmic axis, or never ends, still runs to the edge.
            line.last().setX(frame.mapFar(series.x[i - 1], 0).x());
            line << QPointF(frame.mapFar(series.x[i], 0).x(), line.last().y());
        }
        line << frame.map(series.x[i], series.y[i]);
    }
    return line;
}

QPolygonF distinctPoints(const QPolygonF& points, const Frame& frame) {
    constexpr qsizetype mostPoints = 2000;
    QPolygonF kept = points;
    kept.removeIf([&](QPointF point) { return !frame.holds(point); });
    for (double cell = 1; kept.size() > mostPoints; cell *= 1.5) {
        QSet<QPoint> taken;
        kept.removeIf([&](QPointF point) {
            const qsizetype before = taken.size();
            taken.insert((point / cell).toPoint());
            return taken.size() == before;
        });
    }
    return kept;
}

std::vector<QPolygonF> bandOf(const Series& series, const Frame& frame) {
    std::vector<QPolygonF> areas;
    QPolygonF edge;
    QPolygonF base;
    const auto finish = [&] {
        std::ranges::reverse(base);
        if (const QPolygonF area = clipPolygon(edge + base, frame.area); area.size() > 2)
            areas.push_back(thinned(area));
        edge.clear();
        base.clear();
    };
    for (std::size_t i = 0; i < lengthOf(series); ++i) {
        const QPointF first = frame.mapFar(series.x[i], series.y[i]);
        const QPointF second = frame.mapFar(series.x[i], i < series.base.size() ? series.base[i] : 0);
        if (isFinite(first) && isFinite(second) && std::isfinite(frame.x.position(series.x[i]))) {
            edge << first;
            base << second;
        } else {
            finish();
        }
    }
    finish();
    return areas;
}

std::vector<Shapes::Bar> barsOf(const Figure& figure, const Series& series, const Frame& frame) {
    const bool isHorizontal = series.style == Series::Style::HorizontalBars;
    const auto placesOf = [&](const Series& bars) -> const std::vector<double>& {
        return isHorizontal ? bars.y : bars.x;
    };
    // Series that rise from zero at the same places stand side by side.
    int rank = 0;
    int rivals = 0;
    for (const Series& other : figure.series) {
        if (&other == &series)
            rank = rivals++;
        else if (other.style == series.style && other.base.empty() && series.base.empty())
            rivals += placesOf(other) == placesOf(series) ? 1 : 0;
    }
    const bool hasCategories = !(isHorizontal ? figure.y : figure.x).ticks.empty();
    const double half = hasCategories ? 0.72 * std::min(barHalfWidth(series), 0.5) : barHalfWidth(series);
    const double thickness = 2 * half / rivals;
    const QRectF& area = frame.area;
    const auto corner = [&](double place, double length) {
        const QPointF pixel = isHorizontal ? frame.mapFar(length, place) : frame.mapFar(place, length);
        return QPointF(std::clamp(pixel.x(), area.left(), area.right()),
                       std::clamp(pixel.y(), area.top(), area.bottom()));
    };

    std::vector<Shapes::Bar> bars;
    for (std::size_t i = 0; i < lengthOf(series); ++i) {
        const double start = placesOf(series)[i] - half + (isHorizontal ? rivals - 1 - rank : rank) * thickness;
        const QPointF from = corner(start, i < series.base.size() ? series.base[i] : 0);
        const QPointF to = corner(start + thickness, isHorizontal ? series.x[i] : series.y[i]);
        if (const QRectF bar = QRectF(from, to).normalized(); bar.width() > 0 && bar.height() > 0)
            bars.push_back({bar, i});
    }
    return bars;
}

} // namespace

std::vector<QPolygonF> clipLine(const QPolygonF& line, const QRectF& area) {
    const std::array<Side, 4> sides = sidesOf(area);
    std::vector<QPolygonF> pieces;
    for (qsizetype i = 1; i < line.size(); ++i) {
        QPointF from = line[i - 1];
        QPointF to = line[i];
        bool isSeen = isFinite(from) && isFinite(to);
        for (const Side& side : sides) {
            const bool startsOutside = side.depthOf(from) < 0;
            const bool endsOutside = side.depthOf(to) < 0;
            isSeen = isSeen && !(startsOutside && endsOutside);
            if (isSeen && (startsOutside || endsOutside))
                (startsOutside ? from : to) = side.crossing(from, to);
        }
        if (!isSeen)
            continue;
        if (pieces.empty() || pieces.back().last() != from)
            pieces.push_back(QPolygonF() << from);
        pieces.back() << to;
    }
    return pieces;
}

Shapes shapesOf(const Figure& figure, const Series& series, const Frame& frame) {
    switch (series.style) {
    case Series::Style::Points: return {.points = distinctPoints(pixelsOf(series, frame), frame)};
    case Series::Style::Band: return {.areas = bandOf(series, frame)};
    case Series::Style::Bars:
    case Series::Style::HorizontalBars: return {.bars = barsOf(figure, series, frame)};
    default: break;
    }
    const QPolygonF line = pixelsOf(series, frame);
    Shapes shapes{.lines = clipLine(line, frame.area)};
    for (QPolygonF& piece : shapes.lines)
        piece = thinned(piece);
    // A value with a gap on either side would otherwise not show at all.
    for (qsizetype i = 0; i < line.size(); ++i) {
        if ((i == 0 || !isFinite(line[i - 1])) && (i + 1 == line.size() || !isFinite(line[i + 1])))
            shapes.points << line[i];
    }
    shapes.points = distinctPoints(shapes.points, frame);
    return shapes;
}

} // namespace nines
