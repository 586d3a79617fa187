#include "core/notations/chain/state_machine.h"

namespace nines::chain {
namespace {

/// The place `#p3` is that of state 3, and the name `v3` is its value.
class NumberedSymbols final : public Formula::Symbols {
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

petri::Arc singleArc(int place) {
    return {.place = place, .fixed = 1, .multiplicity = Formula(1)};
}

int addPlace(petri::Structure& machine, int tokens = 0) {
    machine.places.push_back({QString(), Location(), Formula(tokens)});
    return int(machine.places.size()) - 1;
}

petri::Transition& addImmediate(petri::Structure& machine, int from, double weight) {
    petri::Transition& added = machine.transitions.emplace_back();
    added.isImmediate = true;
    added.inputs.push_back(singleArc(from));
    added.rate = Formula(weight);
    return added;
}

} // namespace

petri::Structure stateMachine(markov::State size, std::span<const Delay> delays, const markov::Start& start) {
    petri::Structure machine;
    for (markov::State state = 0; state < size; ++state)
        addPlace(machine, start.size() == 1 && start.front().state == state ? 1 : 0);
    for (const Delay& delay : delays) {
        petri::Transition& added = machine.transitions.emplace_back();
        added.location = delay.location;
        added.inputs.push_back(singleArc(int(delay.from)));
        added.outputs.push_back(singleArc(delay.from == delay.to ? addPlace(machine) : int(delay.to)));
        added.distribution = int(machine.transitions.size()) - 1;
    }
    for (std::size_t index = 0; index < delays.size(); ++index) {
        if (const int instant = machine.transitions[index].outputs.front().place; instant >= int(size))
            addImmediate(machine, instant, 1).outputs.push_back(singleArc(int(delays[index].to)));
    }
    if (start.size() > 1) {
        const int origin = addPlace(machine, 1);
        for (const markov::Mass& mass : start)
            addImmediate(machine, origin, mass.probability).outputs.push_back(singleArc(int(mass.state)));
    }
    return machine;
}

petri::Net bindStateMachine(petri::Structure structure, std::span<const Delay> delays) {
    std::vector<Distribution> lengths;
    for (const Delay& delay : delays)
        lengths.push_back(delay.length);
    return {std::make_shared<const petri::Structure>(std::move(structure)), {}, std::move(lengths)};
}

int countDepartures(petri::Structure& machine, std::span<const Delay> delays, markov::State state) {
    const int departed = addPlace(machine);
    for (std::size_t index = 0; index < delays.size(); ++index) {
        if (delays[index].from == state && delays[index].to != state)
            machine.transitions[index].outputs.push_back(singleArc(departed));
    }
    addImmediate(machine, departed, 1);
    return int(machine.transitions.size()) - 1;
}

petri::Reward rewardOfStates(std::span<const double> values) {
    NumberedSymbols symbols;
    petri::Reward reward{Formula(Expression::parse(sumOverStates(0, values.size())), symbols)};
    for (const double value : values)
        reward.inputs.insert(reward.inputs.end(), {value, 0});
    return reward;
}

} // namespace nines::chain
