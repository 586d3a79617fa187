#include "core/evaluation/simulated.h"

#include "core/model/notation.h"

namespace nines {

Simulated simulatedModel(const Scope& scope, const Model& model, const Query& query) {
    SimulatedSystems known;
    return located(locate(model), [&] { return scope.system(model)->simulated(query, scope, known); });
}

bool isAboutCondition(const Query& query) {
    return query.measure == Measure::Probability || query.measure == Measure::EverVisited ||
           query.measure == Measure::Sojourn;
}

} // namespace nines
