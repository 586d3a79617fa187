#include "core/notations/chain/chain_notation.h"

#include "core/model/crews.h"
#include "core/notations/chain/compiled_chain.h"

namespace nines::chain {
namespace {

class ChainNotation final : public Notation {
public:
    ChainNotation()
        : Notation(
              {.id = id,
               .title = Tr::mark("Markov chain"),
               .newName = Tr::mark("Chain"),
               .traits = {.hasStates = true},
               .layout = LayoutKind::StateGraph,
               .nodeKinds = {{state,
                              Tr::mark("State"),
                              "S",
                              {&element::name, &status, &initial, &rewards, &element::description},
                              &element::name}},
               .edgeKinds = {{transition, Tr::mark("Transition"), "", {&rate, &crew::needed, &crew::priority}, &rate}},
               .modelFields = {&time}}) {}

    Connection connect(const Diagram& diagram, const Node& from, const Node& to,
                       const QString& /*wantedKind*/) const override {
        if (!from.is(state) || !to.is(state))
            return {.refusal = Tr::tr("A transition joins two states.")};
        if (from.id == to.id)
            return {.refusal = Tr::tr("A state needs no transition to itself.")};
        if (hasEdge(diagram, transition, from.id, to.id))
            return {.refusal = Tr::tr("These states are joined already. Add to the rate instead.")};
        return {.kind = transition};
    }

    Upkeep upkeep(const Model& model) const override {
        const auto isDown = [&](Id node) { return model.diagram.node(node)->properties.is(status, "down"); };
        Upkeep found;
        for (const Edge& edge : model.diagram.edges()) {
            found.wearsOut |= isDown(edge.to) && !isDown(edge.from);
            found.isRepaired |= isDown(edge.from) && !isDown(edge.to);
        }
        return found;
    }

    std::vector<Problem> check(const Model& model) const override {
        const Diagram& diagram = model.diagram;
        if (std::ranges::none_of(diagram.nodes(), [](const Node& node) { return node.is(state); }))
            return {{Tr::tr("The chain has no states yet. Add one."), locate(model)}};
        std::vector<Problem> problems;
        QSet<Id> joined;
        for (const Edge& edge : diagram.edges()) {
            joined << edge.from << edge.to;
            if (!diagram.node(edge.from)->is(state) || !diagram.node(edge.to)->is(state))
                problems.push_back({Tr::tr("A transition joins two states."), locate(model, edge)});
        }
        for (const Node& node : diagram.nodes()) {
            if (node.is(state) && !joined.isEmpty() && !joined.contains(node.id)) {
                problems.push_back({Tr::tr("No transition leads to or from this state."), locate(model, node),
                                    Problem::Severity::Warning});
            }
        }
        return problems;
    }

    std::unique_ptr<CompiledModel> compile(const Model& model) const override { return compileChain(model); }
};

} // namespace

const Notation& notation() {
    static const ChainNotation instance;
    return instance;
}

} // namespace nines::chain
