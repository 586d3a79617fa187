#include "core/drawing/delay_kind.h"
#include "core/drawing/layout/sizes.h"
#include "core/notations/chain/chain_notation.h"
#include "widgets/canvas/drawing/arcs.h"
#include "widgets/canvas/styles/crew_look.h"
#include "widgets/canvas/styles/notation_style.h"

#include <algorithm>

namespace nines::canvas {
namespace {

bool isInitial(const Node& state, const Diagram& diagram) {
    if (state.properties.has(chain::initial))
        return state.properties.text(chain::initial) != u"0";
    const auto first = std::ranges::find_if(diagram.nodes(), [](const Node& node) { return node.is(chain::state); });
    return first != diagram.nodes().end() && first->id == state.id &&
           std::ranges::none_of(diagram.nodes(), [](const Node& node) { return node.properties.has(chain::initial); });
}

/// The first of the usual directions that no arc comes near, or else the clearest.
QPointF freeDirection(const Node& state, const Drawing& drawing) {
    const auto nearness = [&](QPointF direction) {
        double nearest = 0.6;
        for (const QPointF bearing : bearingsFrom(state, drawing))
            nearest = std::max(nearest, QPointF::dotProduct(bearing, unit(direction)));
        return nearest;
    };
    return unit(std::ranges::min({QPointF(-1, 0), {-1, -1}, {0, -1}, {-1, 1}, {1, -1}, {1, 0}}, {}, nearness));
}

void addEntryArrow(Glyph& glyph, QPointF direction) {
    const QPointF tip = glyph.bodies.front().rimTowards(direction, 1);
    const QPointF tail = tip + direction * 26;
    glyph.track = QPolygonF{tail, tip};
    glyph.shapes.push_back({linePath(QPolygonF{tail, tip + direction * 7}), Shade::Line});
    glyph.shapes.push_back({circlePath(tail, 3.5), Shade::None, Shade::Line});
    glyph.shapes.push_back(arrowhead(tip, -direction, 9));
}

TextLines stateRemarks(const Node& state) {
    constexpr TextStyle remark{.size = 11, .shade = Shade::Muted};
    TextLines lines;
    if (state.properties.text(chain::initial) != u"1")
        lines << formulaLines(state.properties, chain::initial, remark, Tr::tr("initially %1"));
    for (const Binding& reward : state.properties.bindings(chain::rewards))
        lines << wrapped({Label::symbol(reward.name) + " = " + Label::expression(reward.expression), remark}, 180, 2);
    return lines;
}

class ChainStyle final : public NotationStyle {
public:
    Glyph nodeGlyph(const Node& node, const Drawing& drawing) const override {
        const Body body{*node.position, layout::stateSize(node), layout::stateHeight / 2};
        const bool isDown = node.properties.is(chain::status, "down");
        const TextLine name{node.name(), {.size = 13}, &element::name};
        // The heavier outline tells a down state apart in grey scale too.
        Glyph glyph{.bodies = {body},
                    .shapes = {isDown ? Shape{body.outline(), Shade::Bad, Shade::BadSurface, 2.4}
                                      : Shape{body.outline(), Shade::Ink, Shade::Surface}},
                    .texts = {Lettering(fitted(name, body.size.width() - 16, 3), body.centre)}};
        for (const QPointF side : {QPointF(1, 0), {0, 1}, {-1, 0}, {0, -1}})
            glyph.ports << body.rimTowards(side);
        if (isInitial(node, drawing.diagram()))
            addEntryArrow(glyph, freeDirection(node, drawing));
        setCaption(glyph, stateRemarks(node) + drawing.readings().resultLines(node.id), quietSide(node, drawing));
        return glyph;
    }

    Glyph edgeGlyph(const Edge& edge, const Drawing& drawing) const override {
        const QList<Id> pair = drawing.edgesBetween(edge.from, edge.to);
        const auto runsAlike = [&](Id id) { return drawing.diagram().edge(id)->from == edge.from; };
        const auto rank = double(std::ranges::count_if(pair.first(pair.indexOf(edge.id)), runsAlike));
        const double span = lengthOf(drawing.body(edge.to).centre - drawing.body(edge.from).centre);
        const double bow = pair.size() > 1 ? std::clamp(0.12 * span, 18.0, 36.0) + 28 * rank : 0;
        Glyph glyph = curvedArc(edge, drawing, bow, Head::Arrow);
        // An arc with a clock is heavier, as in the state diagrams of Markov regenerative processes.
        if (delayKindOf(edge.properties.text(chain::rate)) != DelayKind::Exponential)
            glyph.shapes.front().width = 2.8;
        setCaption(glyph, formulaLines(edge.properties, chain::rate, {.size = 13}) + crewLines(edge.properties) +
                              drawing.readings().resultLines(edge.id));
        return glyph;
    }

    QString firstSteps() const override {
        return Tr::tr("Double-click to add a state.\nDrag from its rim to draw a transition and the next state.\n"
                      "Right-click a state to mark it down, or the canvas for templates.");
    }

    std::vector<ElementGroup> groups() const override {
        return {{Tr::mark("States"), {chain::state}}, {Tr::mark("Transitions"), {chain::transition}}};
    }

    Fields furtherFields() const override { return {&chain::initial}; }
    const Field* toggledField() const override { return &chain::status; }
};

} // namespace

const NotationStyle& chainStyle() {
    static const ChainStyle style;
    return style;
}

} // namespace nines::canvas
