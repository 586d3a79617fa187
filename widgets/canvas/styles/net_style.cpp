#include "core/drawing/delay_kind.h"
#include "core/drawing/layout/sizes.h"
#include "core/notations/net/net_notation.h"
#include "widgets/canvas/drawing/arcs.h"
#include "widgets/canvas/styles/crew_look.h"
#include "widgets/canvas/styles/notation_style.h"

#include <QTransform>

namespace nines::canvas {
namespace {

constexpr int mostDots = 5;

void addTokens(Glyph& glyph, const QString& tokens) {
    const QPointF centre = glyph.bodies.front().centre;
    bool isNumber = false;
    const int count = tokens.toInt(&isNumber);
    if (!isNumber || count < 0 || count > mostDots) {
        const TextLine line{Label::expression(tokens), {.size = 13, .isBold = true}, &net::tokens};
        glyph.texts.emplace_back(fitted(line, layout::placeDiameter - 4), centre);
        return;
    }
    const double ring = count == 1 ? 0 : 3.6 + 1.3 * count;
    const double first = count % 2 == 1 ? -90 : 180.0 / count + 90;
    for (int i = 0; i < count; ++i) {
        const QPointF offset = QTransform().rotate(first + 360.0 * i / count).map(QPointF(ring, 0));
        glyph.shapes.push_back({circlePath(centre + offset, count == 1 ? 4.5 : 3.8), Shade::None, Shade::Ink});
    }
}

TextLines nameLines(const Node& node) {
    return wrapped({node.name(), {.size = 12}, &element::name}, 200, 3);
}

Glyph placeGlyph(const Node& place, const Drawing& drawing) {
    const Readings& readings = drawing.readings();
    const Body body{*place.position, {layout::placeDiameter, layout::placeDiameter}, layout::placeDiameter / 2};
    Glyph glyph{.bodies = {body}, .shapes = {{body.outline(), Shade::Ink, Shade::Surface}}};
    const QString tokens =
        readings.play ? QString::number(readings.play->tokens.value(place.id)) : place.properties.text(net::tokens);
    TextLines caption = nameLines(place);
    if (TextLine{Label::expression(tokens), {.size = 11, .isBold = true}}.width() <= layout::placeDiameter - 4)
        addTokens(glyph, tokens);
    else
        caption << wrapped({"● " + Label::expression(tokens), {.size = 11}, &net::tokens}, 200, 3);
    for (const QPointF side : {QPointF(1, 0), {0, 1}, {-1, 0}, {0, -1}})
        glyph.ports << body.rimTowards(side);
    setCaption(glyph, caption + readings.resultLines(place.id), quietSide(place, drawing));
    return glyph;
}

TextLines transitionRemarks(const Node& transition) {
    const Properties& properties = transition.properties;
    constexpr TextStyle remark{.size = 11, .shade = Shade::Muted};
    TextLines lines = formulaLines(properties, net::rate, {.size = 12, .shade = Shade::Muted});
    if (properties.is(net::servers, "inf"))
        lines << TextLine{Tr::tr("∞ servers"), remark, &net::servers};
    else
        lines << formulaLines(properties, net::servers, remark, Tr::tr("servers: %1"));
    if (transition.is(net::immediate))
        lines << formulaLines(properties, net::weight, remark, Tr::tr("weight %1"))
              << formulaLines(properties, net::priority, remark, Tr::tr("priority %1"));
    return lines + formulaLines(properties, net::guard, remark, "[%1]") + crewLines(properties);
}

/// A thin bar is immediate. A wide one is hollow if exponential, solid if deterministic, and otherwise grey.
Shade fillOf(const Node& transition, Shade hollow, Shade solid) {
    if (transition.is(net::immediate))
        return solid;
    switch (delayKindOf(transition.properties.text(net::rate))) {
    case DelayKind::Exponential: return hollow;
    case DelayKind::Deterministic: return solid;
    case DelayKind::General: return Shade::Midtone;
    }
    Q_UNREACHABLE();
}

Glyph transitionGlyph(const Node& transition, const Drawing& drawing) {
    const Readings& readings = drawing.readings();
    const bool isTimed = transition.is(net::timed);
    const QSizeF size(isTimed ? layout::transitionSize.width() : 5, layout::transitionSize.height());
    const Body body{*transition.position, size, 1.5, transition.rotation};
    Glyph glyph{.bodies = {body}};
    if (readings.play && readings.play->enabled.contains(transition.id))
        glyph.shapes = {{body.outline(6), Shade::None, Shade::GoodSurface},
                        {body.outline(), Shade::Good, fillOf(transition, Shade::Paper, Shade::Good), 2}};
    else
        glyph.shapes = {{body.outline(), Shade::Ink, fillOf(transition, Shade::Surface, Shade::Ink)}};
    for (const double side : {1, -1})
        glyph.ports << body.rimTowards(QTransform().rotate(body.rotation).map(QPointF(side, 0)), 3);
    setCaption(glyph, nameLines(transition) + transitionRemarks(transition) + readings.resultLines(transition.id),
               quietSide(transition, drawing));
    return glyph;
}

class NetStyle final : public NotationStyle {
public:
    Glyph nodeGlyph(const Node& node, const Drawing& drawing) const override {
        return node.is(net::place) ? placeGlyph(node, drawing) : transitionGlyph(node, drawing);
    }

    Glyph edgeGlyph(const Edge& edge, const Drawing& drawing) const override {
        const Head head = headOf(edge.kind);
        const Body& from = drawing.body(edge.from);
        const Body& to = drawing.body(edge.to);
        QList<Id> alongside = drawing.edgesBetween(edge.from, edge.to);
        alongside.removeIf([&](Id id) { return !drawing.diagram().edge(id)->waypoints.isEmpty(); });
        const double lane = double(alongside.indexOf(edge.id)) - double(alongside.size() - 1) / 2;
        Glyph glyph = edge.waypoints.isEmpty()
                          ? curvedArc(edge, drawing, lane * (edge.from < edge.to ? 30 : -30), head)
                          : bentArc(QList{from.centre} + edge.waypoints + QList{to.centre}, from, to, 14, head);
        setCaption(glyph, formulaLines(edge.properties, net::multiplicity));
        return glyph;
    }

    Head headOf(const QString& edgeKind) const override {
        return edgeKind == QLatin1String(net::inhibitor) ? Head::Circle : Head::Arrow;
    }

    QString firstSteps() const override {
        return Tr::tr("Double-click to add a place.\nDrag from its rim to add a transition, and on from there.\n"
                      "Right-click the canvas for templates.");
    }

    std::vector<ElementGroup> groups() const override {
        return {{Tr::mark("Places"), {net::place}},
                {Tr::mark("Transitions"), {net::timed, net::immediate}},
                {Tr::mark("Arcs"), {net::arc, net::inhibitor}}};
    }

    Fields furtherFields() const override {
        return {&net::tokens, &net::rate, &net::servers, &net::weight, &net::priority, &net::guard};
    }

    bool canRotate(const Node& node) const override { return node.is(net::timed) || node.is(net::immediate); }

    bool canBecome(const Diagram& /*diagram*/, const Node& node, const QString& kind) const override {
        return canRotate(node) && canRotate({.kind = kind});
    }

    const Game* game() const override { return &tokenGame(); }
};

} // namespace

const NotationStyle& netStyle() {
    static const NetStyle style;
    return style;
}

} // namespace nines::canvas
