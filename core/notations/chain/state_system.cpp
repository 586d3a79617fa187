#include "core/notations/chain/state_system.h"

#include "core/support/numbers.h"
#include "core/support/tr.h"

#include <algorithm>
#include <cmath>

namespace nines {

bool isAboutFirings(const Query& query) {
    return query.measure == Measure::Throughput || query.measure == Measure::Firings;
}

void StateSystem::requireWhole(const Query& query) {
    if (query.part != noId) {
        throw Error(Tr::tr("Only a whole chain or net can be measured. Name the model first, as in "
                           "probability(model, state)."));
    }
}

const markov::Vector& StateSystem::values(const Expression& /*subject*/, const Scope& /*scope*/) {
    throw Error(Tr::tr("This model has no named states or rewards."));
}

const markov::Vector& StateSystem::finiteValues(const Expression& subject, const Scope& scope) {
    const markov::Vector& all = values(subject, scope);
    const auto faulty = std::ranges::find_if(all, [](double value) { return !std::isfinite(value); });
    if (faulty != all.end()) {
        throw Error(Tr::tr("“%1” is %2 in the state %3, but it must be a finite number in every state.")
                        .arg(subject.text(), roundedText(*faulty), stateName(markov::State(faulty - all.begin()))));
    }
    return all;
}

markov::StateSet StateSystem::statesWhere(const Expression& condition, const Scope& scope) {
    const markov::Vector& truth = finiteValues(condition, scope);
    return {truth.begin(), truth.end()};
}

} // namespace nines
