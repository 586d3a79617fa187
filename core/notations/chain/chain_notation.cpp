#include "core/notations/chain/chain_notation.h"

#include "core/evaluation/system.h"

namespace nines::chain {
namespace {

class ChainNotation final : public Notation {
public:
    ChainNotation()
        : Notation({.id = id,
                    .title = Tr::mark("Markov chain"),
                    .newName = Tr::mark("Chain"),
                    .nodeKinds = {{state,
                                   Tr::mark("State"),
                                   "S",
                                   {&element::name, &status, &initial, &rewards, &element::description},
                                   &element::name}},
                    .edgeKinds = {{transition, Tr::mark("Transition"), "", {&rate}, &rate}},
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

    std::vector<Problem> check(const Model& /*model*/) const override { return {}; }

    std::unique_ptr<CompiledModel> compile(const Model& model) const override {
        throw Error(Tr::tr("This notation has no solver."), locate(model));
    }
};

} // namespace

const Notation& notation() {
    static const ChainNotation instance;
    return instance;
}

} // namespace nines::chain
