#include "widgets/canvas/styles/block_look.h"

#include "core/drawing/layout/block_layout.h"
#include "core/drawing/layout/sizes.h"
#include "core/notations/block/block_notation.h"
#include "core/support/numbers.h"
#include "widgets/canvas/drawing/arcs.h"
#include "widgets/canvas/styles/components.h"
#include "widgets/canvas/styles/crew_look.h"

#include <algorithm>

namespace nines::canvas {
namespace {

constexpr double stubLength = layout::seriesGap / 2;

Shape solid(const QPainterPath& path, bool isFailed) {
    return isFailed ? Shape{path, Shade::Bad, Shade::BadSurface, 2} : Shape{path, Shade::Ink, Shade::Surface};
}

/// "×3" where one copy is enough, and otherwise "2/3". Once some have been failed by click, "2 of 3 left".
Label copiesMark(const Node& node, const Readings& readings) {
    const Properties& properties = node.properties;
    const Label copies = readings.countLabel(properties.text(block::copies));
    if (readings.play && readings.play->copiesLeft.contains(node.id))
        return Label::format(Tr::tr("%1 of %2 left"), {QString::number(readings.play->copiesLeft[node.id]), copies});
    const Label count = properties.has(block::required)
                            ? readings.countLabel(properties.text(block::required)) + "/" + copies
                            : "×" + copies;
    const bool isStandby = properties.applies(block::standbyDormancy);
    return isStandby ? Label::format(Tr::tr("%1 standby"), {count}) : count;
}

void addStack(Glyph& glyph, const Label& copies, bool isFailed) {
    const Body& body = glyph.bodies.front();
    for (const double step : {4.0, 8.0}) {
        Shape copy = solid(body.outline().translated(step, -step), isFailed);
        copy.width = 1;
        glyph.shapes.insert(glyph.shapes.begin(), copy);
    }
    const TextLine mark{copies, {.size = 11, .shade = Shade::Paper, .isBold = true}, &block::copies};
    Lettering text(fitted(mark, body.size.width() - 20));
    text.setBeside(body.box().topRight() + QPointF(4, -7), {-1, 0});
    const Body pill{text.rect().center(), {text.rect().width() + 12, 17}, 8.5};
    glyph.shapes.push_back({pill.outline(), Shade::Paper, isFailed ? Shade::Bad : Shade::Accent, 1});
    glyph.texts.push_back(text);
}

/// A tag on the lower edge.
void addCapacity(Glyph& glyph, const QString& capacity, bool isFailed) {
    const Body& body = glyph.bodies.front();
    const TextLine mark{"⇒ " + Label::expression(capacity), {.size = 11}, &block::capacity};
    const Lettering text(fitted(mark, body.size.width() - 28), body.centre + QPointF(0, body.size.height() / 2 + 4));
    const Body tag{text.rect().center(), {text.rect().width() + 12, 16}, 4};
    glyph.shapes.push_back({tag.outline(), isFailed ? Shade::Bad : Shade::Line, Shade::Paper, 1});
    glyph.texts.push_back(text);
}

/// Moves the caption's lower spots clear of that tag.
void makeRoomForCapacity(Glyph& glyph) {
    constexpr double overhang = 12;
    for (QPointF& spot : glyph.captionSpots)
        spot.ry() += spot.y() > glyph.box().bottom() ? overhang : 0;
}

Glyph blockGlyph(const Node& node, const Drawing& drawing) {
    const Body body{*node.position, layout::blockSize(node), 6};
    const bool isFailed = drawing.readings().isFailed(node.id);
    const double width = body.size.width() - 12;
    Glyph glyph{.bodies = {body}, .shapes = {solid(body.outline(), isFailed)}};
    TextLines details = behaviourLines(node.properties, width);
    if (node.is(block::mirror)) {
        glyph.shapes.front().isDashed = true;
        glyph.shapes.front().fill = isFailed ? Shade::BadSurface : Shade::Paper;
        details = fitted({Tr::tr("mirrored"), {.size = 11, .shade = Shade::Muted}}, width);
    }
    const TextLines name = fitted(shownName(node, {.size = 12, .isBold = true}), width, 3 - int(details.size()));
    glyph.texts.emplace_back(name + details, body.centre);
    const Properties& own = drawing.original(node).properties;
    const bool isStack = own.has(block::copies) || own.has(block::required);
    if (isStack)
        addStack(glyph, copiesMark(drawing.original(node), drawing.readings()), isFailed);
    const QPointF badge = body.box().topLeft() + QPointF(-4, isStack ? -7 : -4);
    const double edge = isStack ? glyph.texts.back().rect().left() - 9 : body.box().right();
    addCrewBadge(glyph, own, drawing.readings(), badge, edge - badge.x(), layout::seriesGap - 2 * layout::grid);
    if (own.has(block::capacity))
        addCapacity(glyph, own.text(block::capacity), isFailed);
    return glyph;
}

Glyph junctionGlyph(const Node& node, const Drawing& drawing) {
    const QSizeF size = layout::blockSize(node);
    const Body body{*node.position, size, size.width() / 2};
    const bool isFailed = drawing.readings().isFailed(node.id);
    if (!node.properties.has(block::required))
        return {.bodies = {body}, .shapes = {{body.outline(), Shade::None, isFailed ? Shade::Bad : Shade::Line}}};
    const Label vote = drawing.readings().countLabel(node.properties.text(block::required)) + "/" +
                       QString::number(drawing.edgesTo(node.id).size());
    return {.bodies = {body},
            .shapes = {solid(body.outline(), isFailed)},
            .texts = {Lettering(fitted({vote, {.isBold = true}, &block::required}, size.width() - 4), body.centre)}};
}

Glyph terminalGlyph(const Node& node, const Drawing& drawing) {
    const QSizeF size = layout::blockSize(node);
    const Body body{*node.position, size, size.width() / 2};
    const std::optional<Play>& play = drawing.readings().play;
    const Shade shade = play && play->isDown && node.is(block::sink) ? Shade::Bad : Shade::Ink;
    Glyph glyph{.bodies = {body}, .shapes = {{body.outline(), shade, node.is(block::sink) ? Shade::Paper : shade}}};
    if (node.is(block::sink))
        glyph.shapes.push_back({circlePath(body.centre, 6), Shade::None, shade});
    return glyph;
}

/// Where a wire changes rows: at a junction, else where it parts from others or meets them, else halfway.
double busOf(const Edge& wire, const Drawing& drawing) {
    const Diagram& diagram = drawing.diagram();
    const QRectF from = drawing.body(wire.from).box();
    const QRectF to = drawing.body(wire.to).box();
    const bool startsAtJunction = diagram.node(wire.from)->is(block::junction);
    const bool endsAtJunction = diagram.node(wire.to)->is(block::junction);
    if (startsAtJunction != endsAtJunction)
        return (startsAtJunction ? from : to).center().x();

    const QList<Id> parting = drawing.edgesFrom(wire.from);
    const QList<Id> meeting = drawing.edgesTo(wire.to);
    const double stub = std::min(stubLength, (to.left() - from.right()) / 2);
    if ((parting.size() > 1) != (meeting.size() > 1))
        return parting.size() > 1 ? from.right() + stub : to.left() - stub;
    double left = from.right();
    double right = to.left();
    for (const Id other : meeting)
        left = std::max(left, drawing.body(diagram.edge(other)->from).box().right());
    for (const Id other : parting)
        right = std::min(right, drawing.body(diagram.edge(other)->to).box().left());
    return left < right ? (left + right) / 2 : (from.right() + to.left()) / 2;
}

/// The ways that a wire might take, the best first.
QList<QPolygonF> waysOf(const Edge& wire, const Drawing& drawing) {
    const QRectF from = drawing.body(wire.from).box();
    const QRectF to = drawing.body(wire.to).box();
    const QPointF start = from.center();
    const QPointF end = to.center();
    const double out = from.right() + stubLength;
    const double in = to.left() - stubLength;
    const auto across = [&](double x) { return QPolygonF{start, {x, start.y()}, {x, end.y()}, end}; };
    const auto around = [&](double y) {
        return QPolygonF{start, {out, start.y()}, {out, y}, {in, y}, {in, end.y()}, end};
    };

    QList<QPolygonF> ways;
    const double middle = (start.y() + end.y()) / 2;
    if (to.left() > from.right() + 8)
        ways << across(busOf(wire, drawing)) << across(std::min(out, to.left() - 8))
             << across(std::max(in, from.right() + 4));
    else if (to.right() > from.left())
        ways << QPolygonF{start, {start.x(), middle}, {end.x(), middle}, end};
    if (std::abs(start.y() - end.y()) >= layout::parallelPitch)
        ways << around(middle);
    for (int step = 1; step <= 4; ++step) {
        ways << around(std::max(start.y(), end.y()) + step * layout::parallelPitch / 2)
             << around(std::min(start.y(), end.y()) - step * layout::parallelPitch / 2);
    }
    return ways;
}

QPolygonF wireTrack(const Edge& wire, const Drawing& drawing) {
    const Body& from = drawing.body(wire.from);
    const Body& to = drawing.body(wire.to);
    if (!wire.waypoints.isEmpty())
        return QList{from.centre} +
               rightAngles(from.rimTowards({1, 0}), wire.waypoints, to.rimTowards({-1, 0}), Qt::Horizontal) +
               QList{to.centre};
    // The two wires of a two-way link share one way.
    if (to.centre.x() < from.centre.x() && drawing.edgesBetween(wire.from, wire.to).size() > 1) {
        QPolygonF back = wireTrack({.from = wire.to, .to = wire.from}, drawing);
        std::ranges::reverse(back);
        return back;
    }
    const QList<QPolygonF> ways = waysOf(wire, drawing);
    const auto clear = std::ranges::find(ways, 0, [&](const QPolygonF& way) { return drawing.obstaclesOn(way, wire); });
    return clear == ways.end() ? ways.first() : *clear;
}

/// Its mean flow or, while blocks are failed by click, what it carries now.
TextLines flowLines(const Edge& wire, const Readings& readings) {
    if (!readings.play || !readings.play->flows.contains(wire.id))
        return readings.resultLines(wire.id);
    const double amount = readings.play->flows[wire.id];
    return {TextLine{roundedText(amount, 4),
                     {.size = 11, .shade = amount > 0 ? Shade::Ink : Shade::Muted, .isBold = true}}};
}

/// Where wires part or meet, a figure belongs by the end that its wire shares with none. It keeps off the tags.
void addFlow(Glyph& glyph, const Edge& wire, const Drawing& drawing) {
    setCaption(glyph, flowLines(wire, drawing.readings()));
    if (glyph.caption.isEmpty())
        return;
    const bool parts = drawing.edgesFrom(wire.from).size() > 1;
    if (parts != (drawing.edgesTo(wire.to).size() > 1)) {
        const QPointF end = parts ? glyph.track.last() : glyph.track.first();
        const QPointF other = parts ? glyph.track.first() : glyph.track.last();
        const QPointF side(parts ? -1 : 1, end.y() > other.y() ? 1 : -1);
        const double gap =
            !parts && drawing.original(*drawing.diagram().node(wire.from)).properties.has(block::copies) ? 13 : 5;
        glyph.captionSpots.prepend(glyph.caption.centreBeside(end + QPointF(side.x() * gap, side.y() * 4), side));
    }
    const QSizeF size = glyph.caption.rect().size();
    const QRectF reach = grown(glyph.track.boundingRect(), layout::parallelPitch);
    for (const Node& node : drawing.diagram().nodes()) {
        const std::optional<QRectF> tag =
            reach.contains(*node.position) ? drawing.glyph(node.id)->rectOf(block::capacity) : std::nullopt;
        const auto covers = [&](QPointF spot) { return grown(*tag, 4).intersects(layout::rectAround(spot, size)); };
        if (tag && !std::ranges::all_of(glyph.captionSpots, covers))
            glyph.captionSpots.removeIf(covers);
    }
}

} // namespace

Glyph blockNodeGlyph(const Node& node, const Drawing& drawing) {
    if (node.is(component::commonCause))
        return commonCauseGlyph(node, layout::blockSize(node));
    if (node.is(crew::kind))
        return crewGlyph(node, drawing);
    const bool isEnd = node.is(block::source) || node.is(block::sink);
    Glyph glyph = isEnd                      ? terminalGlyph(node, drawing)
                  : node.is(block::junction) ? junctionGlyph(node, drawing)
                                             : blockGlyph(node, drawing);
    const Body& body = glyph.bodies.front();
    const double margin = body.size.width() < 30 ? 4 : 0;
    if (!node.is(block::sink))
        glyph.ports << body.rimTowards({1, 0}, margin);
    if (!node.is(block::source))
        glyph.ports << body.rimTowards({-1, 0}, margin);
    if (const Properties& whole = drawing.model().properties; node.is(block::sink) && whole.has(block::demand)) {
        const Label demand =
            Label::format(Tr::tr("demand %1"), {drawing.readings().countLabel(whole.text(block::demand))});
        setCaption(glyph, {TextLine{demand, {.size = 11, .isBold = true}}});
    }
    setCaption(glyph, drawing.readings().resultLines(node.id));
    if (drawing.original(node).properties.has(block::capacity))
        makeRoomForCapacity(glyph);
    return glyph;
}

Glyph wireGlyph(const Edge& wire, const Drawing& drawing) {
    const Node& target = *drawing.diagram().node(wire.to);
    const bool isTwoWay = drawing.edgesBetween(wire.from, wire.to).size() > 1;
    const bool endsInDot = target.is(block::junction) && !target.properties.has(block::required);
    Glyph glyph = bentArc(wireTrack(wire, drawing), drawing.body(wire.from), drawing.body(wire.to), 8,
                          endsInDot && !isTwoWay ? Head::None : Head::SmallArrow);
    if (drawing.readings().play) {
        glyph.isRaised = !drawing.readings().isFailed(wire.id);
        glyph.shapes.front().width = glyph.isRaised ? 2.4 : 1.3;
        glyph.shapes.front().isDashed = !glyph.isRaised;
        setShade(glyph, glyph.isRaised ? Shade::Good : Shade::Bad);
    }
    addFlow(glyph, wire, drawing);
    return glyph;
}

} // namespace nines::canvas
