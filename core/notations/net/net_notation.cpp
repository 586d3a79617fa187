#include "core/notations/net/net_notation.h"

#include "core/model/crews.h"
#include "core/notations/net/compiled_net.h"

namespace nines::net {
namespace {

/// What is wrong with an edge, given the arcs before it. Only a file can hold such edges: they cannot be drawn.
QString faultOf(const Diagram& diagram, const Edge& edge, const QSet<std::pair<Id, Id>>& arcs) {
    const Node& from = *diagram.node(edge.from);
    const Node& to = *diagram.node(edge.to);
    if (from.is(place) == to.is(place) || from.is(element::note) || to.is(element::note))
        return Tr::tr("An arc joins a place and a transition.");
    if (edge.is(inhibitor) && !from.is(place))
        return Tr::tr("An inhibitor arc runs from a place to a transition.");
    if (edge.is(arc) && from.is(place) && arcs.contains({edge.from, edge.to}))
        return Tr::tr("These are joined already. Raise the multiplicity instead.");
    return {};
}

class NetNotation final : public Notation {
public:
    NetNotation()
        : Notation(
              {.id = id,
               .title = Tr::mark("Reward net"),
               .newName = Tr::mark("Net"),
               .traits = {.hasStates = true, .hasTokens = true},
               .layout = LayoutKind::Bipartite,
               .nodeKinds =
                   {{place, Tr::mark("Place"), "P", {&element::name, &tokens, &element::description}, &element::name},
                    {timed,
                     Tr::mark("Timed transition"),
                     "T",
                     {&element::name, &rate, &servers, &guard, &crew::needed, &crew::priority, &element::description},
                     &element::name},
                    {immediate,
                     Tr::mark("Immediate transition"),
                     "t",
                     {&element::name, &weight, &priority, &guard, &element::description},
                     &element::name}},
               .edgeKinds = {{arc, Tr::mark("Arc"), "", {&multiplicity}, &multiplicity},
                             {inhibitor, Tr::mark("Inhibitor arc"), "", {&multiplicity}, &multiplicity}},
               .modelFields = {&up, &rewards}}) {}

    Connection connect(const Diagram& diagram, const Node& from, const Node& to,
                       const QString& wantedKind) const override {
        if (from.is(place) == to.is(place) || from.is(element::note) || to.is(element::note))
            return {.refusal = Tr::tr("An arc joins a place and a transition.")};
        const bool inhibits = wantedKind == QLatin1String(inhibitor);
        const Connection connection{.kind = inhibits ? inhibitor : arc, .reversed = inhibits && to.is(place)};
        if (connection.reversed ? hasEdge(diagram, inhibitor, to.id, from.id)
                                : hasEdge(diagram, connection.kind, from.id, to.id))
            return {.refusal = Tr::tr("These are joined already. Raise the multiplicity instead.")};
        return connection;
    }

    QString successorKind(const Node& from) const override { return from.is(place) ? timed : place; }

    bool saysWhenUp(const Model& model) const override { return model.properties.has(up); }
    Upkeep upkeep(const Model& /*model*/) const override { return {.isRepaired = true}; }

    std::vector<Problem> check(const Model& model) const override {
        const Diagram& diagram = model.diagram;
        if (std::ranges::none_of(diagram.nodes(), [](const Node& node) { return node.is(place); }))
            return {{Tr::tr("The net has no places yet. Add one."), locate(model)}};
        std::vector<Problem> problems;
        QSet<Id> joined;
        QSet<std::pair<Id, Id>> arcs;
        for (const Edge& edge : diagram.edges()) {
            joined << edge.from << edge.to;
            if (const QString fault = faultOf(diagram, edge, arcs); !fault.isEmpty())
                problems.push_back({fault, locate(model, edge)});
            if (edge.is(arc))
                arcs.insert({edge.from, edge.to});
        }
        for (const Node& node : diagram.nodes()) {
            if (joined.contains(node.id) || node.is(place) || node.is(element::note))
                continue;
            // Without a guard, an immediate transition that has no arcs is a timeless loop.
            const bool isHarmless = node.is(timed) || node.properties.has(guard);
            problems.push_back({Tr::tr("The transition has no arcs. Join it to a place, or delete it."),
                                locate(model, node),
                                isHarmless ? Problem::Severity::Warning : Problem::Severity::Error});
        }
        return problems;
    }

    std::unique_ptr<CompiledModel> compile(const Model& model) const override { return compileNet(model); }
};

} // namespace

const Notation& notation() {
    static const NetNotation instance;
    return instance;
}

} // namespace nines::net
