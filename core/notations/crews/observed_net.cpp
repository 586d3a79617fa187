#include "core/notations/crews/observed_net.h"

#include "core/evaluation/inputs.h"
#include "core/model/crews.h"
#include "core/model/usage.h"
#include "core/notations/chain/chain_notation.h"
#include "core/notations/chain/state_system.h"
#include "core/notations/net/bound_net.h"
#include "core/numerics/simulation/net_model.h"

#include <algorithm>

namespace nines::crews {
namespace {

/// The place `#p3` is that of state 3, and the name `v3` is its value.
class StateSymbols final : public Formula::Symbols {
public:
    int place(const QString& name) const override { return name.mid(1).toInt(); }
    int transition(const QString& /*name*/) const override { return 0; }
    Expression definition(const QString& /*name*/) const override { return {}; }
    int input(const Expression& part) override { return 2 * part.name().mid(1).toInt(); }
    int restOf(int input) override { return input + 1; }
};

/// Halves the range, so that the expression stays shallow.
QString sumOverStates(std::size_t begin, std::size_t end) {
    if (end - begin == 1)
        return QString("if(#p%1, v%1, 0)").arg(begin);
    const std::size_t middle = (begin + end) / 2;
    return '(' + sumOverStates(begin, middle) + " + " + sumOverStates(middle, end) + ')';
}

template <class Values>
petri::Reward rewardOfStates(const Values& values) {
    StateSymbols symbols;
    petri::Reward reward{Formula(Expression::parse(sumOverStates(0, values.size())), symbols)};
    for (const auto value : values)
        reward.inputs.insert(reward.inputs.end(), {double(value), 0});
    return reward;
}

/// A state machine: a place for each state, and one token.
class ChainTranslation {
public:
    ChainTranslation(const Model& model, const Scope& scope) : m_model(model), m_inputs(model) {
        m_structure.location = locate(model);
        std::vector<std::pair<int, int>> starts;
        for (const Node& node : model.diagram.nodes()) {
            if (!node.is(chain::state))
                continue;
            m_placeOf.insert(node.id, addPlace(node.name()));
            if (node.properties.has(chain::initial))
                starts.emplace_back(m_placeOf.value(node.id), m_inputs.addNumber(node.id, chain::initial));
        }
        std::vector<int> priorities;
        for (const Edge& edge : model.diagram.edges()) {
            const bool hasPriority = edge.properties.applies(crew::priority);
            priorities.push_back(hasPriority ? m_inputs.addNumber(edge.id, crew::priority) : -1);
            addTransition(edge);
        }
        m_values = m_inputs.evaluate(scope);
        for (std::size_t index = 0; index < priorities.size(); ++index)
            m_structure.transitions[index].priority =
                Formula(priorities[index] < 0 ? 0 : m_values.numbers[priorities[index]]);

        const int origin = starts.empty() ? 0 : addPlace({});
        m_structure.places[origin].tokens = Formula(1);
        for (const auto& [place, slot] : starts)
            addImmediate(origin, place, m_values.numbers[slot]);
        for (const auto& [detour, place] : m_loops)
            addImmediate(detour, place, 1);
    }

    petri::Net net() const {
        return {std::make_shared<const petri::Structure>(m_structure), {}, m_values.distributions};
    }

private:
    static petri::Arc arcOf(int place) { return {.place = place, .fixed = 1, .multiplicity = Formula(1)}; }

    int addPlace(const QString& name) {
        m_structure.places.push_back({name, m_structure.location, Formula(0)});
        return int(m_structure.places.size()) - 1;
    }

    /// A loop leaves its state for an instant, which starts all its delays afresh.
    void addTransition(const Edge& edge) {
        int to = m_placeOf.value(edge.to);
        if (edge.from == edge.to)
            to = m_loops.emplace_back(addPlace({}), to).first;
        m_structure.transitions.push_back({.location = locate(m_model, edge),
                                           .inputs = {arcOf(m_placeOf.value(edge.from))},
                                           .outputs = {arcOf(to)},
                                           .rate = Formula(),
                                           .distribution = m_inputs.addDistribution(edge.id, chain::rate),
                                           .crew = edge.properties.text(crew::needed)});
    }

    void addImmediate(int from, int to, double weight) {
        m_structure.transitions.push_back({.location = m_structure.location,
                                           .isImmediate = true,
                                           .inputs = {arcOf(from)},
                                           .outputs = {arcOf(to)},
                                           .rate = Formula(weight)});
    }

    const Model& m_model;
    Inputs m_inputs;
    Inputs::Values m_values;
    petri::Structure m_structure;
    QHash<Id, int> m_placeOf;
    std::vector<std::pair<int, int>> m_loops; ///< the place of the instant, and that of the state
};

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
    const petri::Net net = ChainTranslation(*submodel.model, scope).net();
    const petri::Reward up = rewardOfStates(states.upStates(scope.job()));
    return {net, up, subject ? std::optional(rewardOfStates(states.values(subject, scope))) : std::nullopt};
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
