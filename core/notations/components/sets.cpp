#include "core/notations/components/sets.h"

#include "core/numerics/logic/k_of_n.h"

namespace nines::logic {

int copiesInSet(const Component& component, SetKind kind) {
    return kind == SetKind::Cut ? component.copies - component.required + 1 : component.required;
}

MinimalSets minimalSetsOf(LogicSystem& system, SetKind kind, const Job& job) {
    const DecisionDiagram& diagram = system.diagram(job);
    std::vector<double> choices(system.plan().staticLogic().componentCount, 1);
    for (const int variable : diagram.components()) {
        const Component* component = system.component(variable);
        if (!component) {
            throw Error(Tr::tr("The order of failures matters in “%1”, so sets of events do not describe it. Ask about "
                               "a gate without dynamic parts.")
                            .arg(system.variableName(variable)));
        }
        choices[variable] = binomial(component->copies, copiesInSet(*component, kind));
    }
    return {diagram, kind, std::move(choices), job};
}

Estimate countOf(const MinimalSets& sets, const DecisionDiagram& diagram) {
    constexpr double largestExact = 0x1p53;
    const double count = sets.count();
    return {.value = count,
            .error = count < largestExact ? 0 : count * diagram.roundingError(),
            .method = Tr::tr("zero-suppressed decision diagram"),
            .size = qint64(sets.size())};
}

Moment importanceMoment(LogicSystem& system, const std::optional<double>& time, const Job& job) {
    const Moment moment = Moment::of(time);
    if (moment.isLongRun && !system.testedLives(job).empty())
        throw Error(Tr::tr("With periodic tests there is no steady state. Give a time."));
    return moment;
}

std::vector<UpDown> statesOf(const std::vector<Reading>& readings) {
    std::vector<UpDown> states(readings.size());
    std::ranges::transform(readings, states.begin(), &Reading::state);
    return states;
}

} // namespace nines::logic
