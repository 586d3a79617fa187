#include "core/notations/chain/state_annotations.h"

#include "core/evaluation/scope.h"
#include "core/numerics/markov/solution.h"

namespace nines::chain {

std::vector<Annotation> stateAnnotations(StateSystem& system, const Job& job) {
    const markov::Solution solution = system.distribution(job, infinity);
    const QString meaning = Tr::tr("steady-state probability");
    std::vector<Annotation> all;
    for (markov::State index = 0; index < solution.values.size(); ++index)
        all.push_back({system.elementsOf(index).first(), "π", meaning, solution.probability(index)});
    return all;
}

std::vector<Annotation> stateAnnotationsAt(double mission, StateSystem& system, const Scope& scope) {
    const markov::Solution atStart = system.distribution(scope.job(), 0);
    const markov::Solution atEnd = system.distribution(scope.job(), mission);
    const QString unit = system.dynamics(scope.job()).steps ? "" : scope.project().properties.text(study::timeUnit);
    std::vector<Annotation> all;
    for (markov::State index = 0; index < atEnd.values.size(); ++index) {
        const Id node = system.elementsOf(index).first();
        all.push_back({node, "P", Tr::tr("probability at the mission time"), atEnd.probability(index)});
        if (atStart.probability(index).value < 1)
            continue;
        all.push_back({node, "R", Tr::tr("reliability at the mission time"),
                       system.solve({.measure = Measure::Unreliability, .time = mission}, scope).flipped()});
        all.push_back(
            {node, "MTTF", Tr::tr("mean time to failure"), system.solve({.measure = Measure::Mttf}, scope), unit});
    }
    return all;
}

} // namespace nines::chain
