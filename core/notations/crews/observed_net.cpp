#include "core/notations/crews/observed_net.h"

#include "core/evaluation/inputs.h"
#include "core/model/crews.h"
#include "core/model/usage.h"
#include "core/notations/chain/chain_notation.h"
#include "core/notations/chain/state_machine.h"
#include "core/notations/chain/state_system.h"
#include "core/notations/net/bound_net.h"
#include "core/numerics/markov/solution.h"
#include "core/numerics/simulation/net_model.h"

#include <algorithm>

namespace nines::crews {
namespace {

/// The chain's state machine, with the crews of its transitions.
petri::Net netOfChain(const Model& model, const Scope& scope) {
    Inputs inputs(model);
    QHash<Id, markov::State> stateOf;
    std::vector<std::pair<markov::State, int>> startSlots;
    for (const Node& node : model.diagram.nodes()) {
        if (!node.is(chain::state))
            continue;
        const auto state = markov::State(stateOf.size());
        stateOf.insert(node.id, state);
        if (node.properties.has(chain::initial))
            startSlots.emplace_back(state, inputs.addNumber(node.id, chain::initial));
    }
    std::vector<std::pair<int, int>> edgeSlots; // of the delay and of the priority
    for (const Edge& edge : model.diagram.edges()) {
        const int priority = edge.properties.applies(crew::priority) ? inputs.addNumber(edge.id, crew::priority) : -1;
        edgeSlots.emplace_back(inputs.addDistribution(edge.id, chain::rate), priority);
    }
    const Inputs::Values values = inputs.evaluate(scope);

    markov::Start start = startSlots.empty() ? markov::Start{{0, 1}} : markov::Start();
    for (const auto& [state, slot] : startSlots)
        start.push_back({state, values.numbers[slot]});
    std::vector<chain::Delay> delays;
    for (const Edge& edge : model.diagram.edges()) {
        delays.push_back({stateOf.value(edge.from), stateOf.value(edge.to),
                          values.distributions[edgeSlots[delays.size()].first], locate(model, edge)});
    }
    petri::Structure machine = chain::stateMachine(markov::State(stateOf.size()), delays, start);
    machine.location = locate(model);
    for (const Node& node : model.diagram.nodes()) {
        if (node.is(chain::state))
            machine.places[stateOf.value(node.id)].name = node.name();
    }
    for (std::size_t index = 0; const Edge& edge : model.diagram.edges()) {
        const int priority = edgeSlots[index].second;
        machine.transitions[index].crew = edge.properties.text(crew::needed);
        machine.transitions[index++].priority = Formula(priority < 0 ? 0 : values.numbers[priority]);
    }
    return chain::bindStateMachine(std::move(machine), delays);
}

[[noreturn]] void refuseSteps(const Model& chain) {
    for (const Edge& edge : chain.diagram.edges()) {
        if (edge.properties.has(crew::needed))
            throw Error(crew::inDiscreteTimeText(), locate(chain, edge, &crew::needed));
    }
    throw NoExactMethod(Tr::tr("A chain in discrete time cannot be joined with other components."), locate(chain));
}

} // namespace

ObservedNet observedNet(const logic::Submodel& submodel, const Expression& subject) {
    const Scope& scope = submodel.scope;
    if (const BoundNet* bound = submodel.system->asNet()) {
        const std::optional<petri::Reward> value =
            subject ? std::optional(bound->reward(subject, scope)) : std::nullopt;
        const bool saysWhenUp = notationOf(*submodel.model).saysWhenUp(*submodel.model);
        return {bound->net(), value && !saysWhenUp ? *value : bound->upCondition(), value};
    }
    if (countsSteps(*submodel.model))
        refuseSteps(*submodel.model);
    StateSystem& states = *submodel.system->asStates();
    const petri::Net net = netOfChain(*submodel.model, scope);
    const petri::Reward up = chain::rewardOfStates(markov::indicator(states.upStates(scope.job())));
    return {net, up, subject ? std::optional(chain::rewardOfStates(states.values(subject, scope))) : std::nullopt};
}

Simulated simulatedUse(const logic::Submodel& submodel, const Query& query, SimulatedSystems& known) {
    // Only a chain has crews on its edges. By itself it is simulated without them.
    const auto needsCrew = [](const Edge& edge) { return edge.properties.has(crew::needed); };
    if (std::ranges::none_of(submodel.model->diagram.edges(), needsCrew))
        return submodel.system->simulated(query, submodel.scope, known);
    const ObservedNet observed = observedNet(submodel, query.subject);
    return simulation::netModel(
        observed.net, observed.value ? simulation::NetView{*observed.value}
                                     : simulation::NetView{observed.up, simulation::NetView::Shows::WhetherFalse});
}

} // namespace nines::crews
