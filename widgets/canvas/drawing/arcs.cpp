#include "widgets/canvas/drawing/arcs.h"

#include <QTransform>

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

namespace nines::canvas {
namespace {

constexpr double bowStep = 16;
constexpr int bowsTried = 12;
constexpr int stepsInCurve = 12;

struct Cubic {
    std::array<QPointF, 4> points;

    static Cubic quadratic(QPointF from, QPointF control, QPointF to) {
        return {{from, (from + 2 * control) / 3, (to + 2 * control) / 3, to}};
    }

    /// The blossom, which gives both the points of the curve and the control points of its parts.
    QPointF blossom(double a, double b, double c) const {
        const auto mix = [](QPointF p, QPointF q, double t) { return p + (q - p) * t; };
        const QPointF middle = mix(points[1], points[2], a);
        return mix(mix(mix(points[0], points[1], a), middle, b), mix(middle, mix(points[2], points[3], a), b), c);
    }
    QPointF at(double t) const { return blossom(t, t, t); }
    Cubic part(double from, double to) const {
        return {{at(from), blossom(from, from, to), blossom(from, to, to), at(to)}};
    }

    /// Where it is `margin` outside the body, between a parameter inside and one outside.
    double leaving(const Body& body, double margin, double inside, double outside) const {
        for (int step = 0; step < 14; ++step) {
            const double middle = (inside + outside) / 2;
            (body.distanceTo(at(middle)) < margin ? inside : outside) = middle;
        }
        return outside;
    }
};

QPolygonF trackOf(const std::vector<Cubic>& curves, int steps) {
    QPolygonF track{curves.front().points[0]};
    for (const Cubic& curve : curves) {
        for (int step = 1; step <= steps; ++step)
            track << curve.at(double(step) / steps);
    }
    return track;
}

/// Cuts the last curve short of the body, and returns the head that fills the gap.
std::optional<Shape> makeRoomForHead(Cubic& last, const Body& body, Head head) {
    constexpr double ringRadius = 4.2;
    const double tipAt = last.leaving(body, head == Head::Circle ? ringRadius + 1 : 0.6, 1, 0);
    const QPointF tip = last.at(tipAt);
    const double length = head == Head::Arrow ? 10 : head == Head::SmallArrow ? 8 : 0;
    last = last.part(0, last.leaving({tip, {0, 0}}, 0.8 * length, tipAt, 0));
    if (head == Head::None)
        return {};
    if (head == Head::Circle)
        return Shape{circlePath(tip, ringRadius), Shade::Line, Shade::Paper, 1.3, false, true};
    return arrowhead(tip, unit(tip - last.points[3]), length);
}

/// Arcs aim at the middle of a node, but spread along a bar so that their heads stay apart.
QPointF aimAt(const Body& body, QPointF from) {
    if (body.size.width() * 2 > body.size.height())
        return body.centre;
    const QPointF axis = QTransform().rotate(body.rotation).map(QPointF(0, 1));
    const double slant = std::clamp(1.2 * QPointF::dotProduct(unit(from - body.centre), axis), -1.0, 1.0);
    return body.centre + axis * slant * (body.size.height() / 2 - 4);
}

Glyph arcGlyph(const QPainterPath& line, const QPolygonF& track, const std::optional<Shape>& head) {
    Glyph glyph{.track = track, .shapes = {{line, Shade::Line}}};
    if (head)
        glyph.shapes.push_back(*head);
    return glyph;
}

Cubic bowed(QPointF from, QPointF to, double bow) {
    return Cubic::quadratic(from, (from + to) / 2 + leftOf(unit(to - from)) * 2 * bow, to);
}

double clearBow(const Edge& edge, const Drawing& drawing, double wanted) {
    const QPointF from = drawing.body(edge.from).centre;
    const QPointF to = drawing.body(edge.to).centre;
    double best = wanted;
    int fewest = std::numeric_limits<int>::max();
    for (int i = 0; i < bowsTried && fewest > 0 && !drawing.isTangled(); ++i) {
        const int alternating = i % 2 == 1 ? (i + 1) / 2 : -i / 2;
        const double bow = wanted == 0 ? 1.5 * bowStep * alternating : wanted + std::copysign(bowStep * i, wanted);
        if (const int count = drawing.obstaclesOn(trackOf({bowed(from, to, bow)}, bow == 0 ? 1 : 8), edge);
            count < fewest) {
            fewest = count;
            best = bow;
        }
    }
    return best;
}

/// A Catmull-Rom spline whose first and last pieces are parabolas.
std::vector<Cubic> splineThrough(const QList<QPointF>& points) {
    const auto tangent = [&](qsizetype at, qsizetype piece) {
        return unit(points[at + 1] - points[at - 1]) * lengthOf(points[piece + 1] - points[piece]);
    };
    const qsizetype last = points.size() - 2;
    std::vector<Cubic> curves = {Cubic::quadratic(points[0], points[1] - tangent(1, 0) * 0.45, points[1])};
    for (qsizetype i = 1; i < last; ++i)
        curves.push_back(
            {{points[i], points[i] + tangent(i, i) / 3, points[i + 1] - tangent(i + 1, i) / 3, points[i + 1]}});
    curves.push_back(Cubic::quadratic(points[last], points[last] + tangent(last, last) * 0.45, points[last + 1]));
    return curves;
}

QList<QPointF> spotsAround(const Glyph& glyph) {
    const Body& body = glyph.bodies.front();
    const QRectF box = body.box();
    QList<QPointF> spots;
    for (const double gap : {4.0, 14.0, 26.0}) {
        for (const QPointF side : {QPointF(0, 1), {0, -1}, {1, 0}, {-1, 0}, {1, 1}, {-1, 1}, {1, -1}, {-1, -1}}) {
            const QPointF corner(side.x() * box.width(), side.y() * box.height());
            const bool isDiagonal = side.x() != 0 && side.y() != 0;
            const QPointF upright = body.centre + corner / 2 + side * (side.y() == 0 ? gap + 3 : gap);
            spots << glyph.caption.centreBeside(isDiagonal ? body.rimTowards(corner, gap) : upright, side);
        }
        // Above or below, but off the middle, where an upright arc may be.
        for (const QPointF side : {QPointF(1, 1), {-1, 1}, {1, -1}, {-1, -1}})
            spots << glyph.caption.centreBeside(
                body.centre + QPointF(side.x() * 6, side.y() * (box.height() / 2 + gap)), side);
    }
    return spots;
}

QList<QPointF> spotsAlong(const Glyph& glyph) {
    const QPolygonF& track = glyph.track;
    const TrackPoint middle = along(track, 0.5);
    // The outside of a bow comes first; of a straight line, above or on the right.
    const QPointF bulge = middle.point - (track.first() + track.last()) / 2;
    const QPointF favoured = lengthOf(bulge) > 1 ? bulge : QPointF(0.2, -1);
    const double outside = QPointF::dotProduct(leftOf(middle.direction), favoured) >= 0 ? 1 : -1;
    QList<QPointF> spots;
    const QSizeF size = glyph.caption.rect().size() + QSizeF(6, 0);
    for (const double share : {0.5, 0.4, 0.6, 0.3, 0.7, 0.2}) {
        const TrackPoint at = along(track, share);
        const QPointF normal = leftOf(at.direction) * outside;
        const double reach = 3 + (std::abs(normal.x()) * size.width() + std::abs(normal.y()) * size.height()) / 2;
        spots.insert(spots.size() / 2, at.point + normal * reach);
        spots << at.point - normal * reach;
    }
    return spots;
}

} // namespace

Glyph curvedArc(const Edge& edge, const Drawing& drawing, double bow, Head head) {
    const Body& from = drawing.body(edge.from);
    const Body& to = drawing.body(edge.to);
    QList<QPointF> bends = edge.waypoints;
    if (bends.isEmpty() && edge.from == edge.to)
        bends = {from.rimTowards({-0.4, -1}, 30), from.rimTowards({0.4, -1}, 30)};
    bow = bends.isEmpty() ? clearBow(edge, drawing, bow) : 0;
    std::vector<Cubic> curves = bends.isEmpty() ? std::vector{bowed(from.centre, to.centre, bow)}
                                                : splineThrough(QList{from.centre} + bends + QList{to.centre});
    curves.front().points[0] = aimAt(from, curves.front().points[1]);
    curves.back().points[3] = aimAt(to, curves.back().points[2]);
    if (bends.isEmpty())
        curves = {bowed(curves.front().points[0], curves.front().points[3], bow)};
    curves.front() = curves.front().part(curves.front().leaving(from, 0, 0, 1), 1);
    const std::optional<Shape> tip = makeRoomForHead(curves.back(), to, head);

    QPainterPath line(curves.front().points[0]);
    for (const Cubic& curve : curves)
        line.cubicTo(curve.points[1], curve.points[2], curve.points[3]);
    const int steps = bends.isEmpty() && bow == 0 ? 1 : drawing.isTangled() ? 4 : stepsInCurve;
    return arcGlyph(line, trackOf(curves, steps), tip);
}

Glyph bentArc(QPolygonF points, const Body& from, const Body& to, double cornerRadius, Head head) {
    points.erase(std::unique(points.begin(), points.end()), points.end());
    if (points.size() < 2)
        points << points.first();
    while (points.size() > 2 && from.distanceTo(points[1]) < 0)
        points.removeFirst();
    while (points.size() > 2 && to.distanceTo(points[points.size() - 2]) < 0)
        points.removeLast();
    points.first() += aimAt(from, points[1]) - from.centre;
    points.last() += aimAt(to, points[points.size() - 2]) - to.centre;
    const Cubic first = bowed(points[0], points[1], 0);
    points.first() = first.at(first.leaving(from, 0, 0, 1));
    Cubic last = bowed(points[points.size() - 2], points.last(), 0);
    const std::optional<Shape> tip = makeRoomForHead(last, to, head);
    points.last() = last.points[3];
    return arcGlyph(roundedPath(points, cornerRadius), points, tip);
}

QPolygonF rightAngles(QPointF start, const QList<QPointF>& bends, QPointF end, Qt::Orientation flow) {
    const auto turned = [&](QPointF point) { return flow == Qt::Horizontal ? point : point.transposed(); };
    const QPointF from = turned(start);
    const QPointF to = turned(end);
    QPolygonF points{from};
    const QPointF only = turned(bends.value(0));
    if (bends.size() == 1 && (only.y() - from.y()) * (only.y() - to.y()) <= 0) {
        points << QPointF(only.x(), from.y()) << QPointF(only.x(), to.y());
    } else {
        constexpr double stub = 24;
        points << from + QPointF(stub, 0);
        for (const QPointF bend : bends)
            points << QPointF(points.last().x(), turned(bend).y()) << turned(bend);
        points << QPointF(to.x() - stub, points.last().y()) << to - QPointF(stub, 0);
    }
    points << to;
    std::ranges::transform(points, points.begin(), turned);
    return points;
}

Shape arrowhead(QPointF tip, QPointF direction, double length) {
    const QPointF base = tip - direction * length;
    const QPointF wing = leftOf(direction) * 0.4 * length;
    return {.path = closedPath(QPolygonF{tip, base + wing, base + direction * 0.15 * length, base - wing}),
            .line = Shade::None,
            .fill = Shade::Line,
            .isDetail = true};
}

void setShade(Glyph& edge, Shade shade) {
    for (Shape& shape : edge.shapes)
        (shape.line == Shade::None ? shape.fill : shape.line) = shade;
}

QList<QPointF> bearingsFrom(const Node& node, const Drawing& drawing) {
    QList<QPointF> bearings;
    for (const Id id : drawing.edgesFrom(node.id) + drawing.edgesTo(node.id)) {
        const Edge& edge = *drawing.diagram().edge(id);
        bearings << unit(*drawing.diagram().node(edge.from == node.id ? edge.to : edge.from)->position -
                         *node.position);
    }
    return bearings;
}

Qt::Edge quietSide(const Node& node, const Drawing& drawing) {
    const QList<QPointF> bearings = bearingsFrom(node, drawing);
    return std::accumulate(bearings.begin(), bearings.end(), QPointF()).y() > 0.2 ? Qt::TopEdge : Qt::BottomEdge;
}

void setCaption(Glyph& glyph, const TextLines& lines, Qt::Edge favouredSide) {
    if (lines.isEmpty())
        return;
    glyph.caption = Lettering(lines);
    glyph.captionSpots = glyph.isNode() ? spotsAround(glyph) : spotsAlong(glyph);
    glyph.captionHome = glyph.captionSpots.first();
    if (favouredSide == Qt::TopEdge)
        glyph.captionSpots.swapItemsAt(0, 1);
}

} // namespace nines::canvas
