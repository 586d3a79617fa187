#include "core/evaluation/simulated.h"

#include "core/model/notation.h"

namespace nines {

Simulated simulatedModel(const Scope& scope, const Model& model, const Query& query) {
    SimulatedSystems known;
    return located(locate(model), [&] {
        const std::shared_ptr<System> system = scope.system(model);
        if ((query.measure == Measure::Capacity || query.measure == Measure::Shortfall) && !system->asFlow())
            throwNoFlow();
        return system->simulated(query, scope, known);
    });
}

bool isAboutCondition(const Query& query) {
    return query.measure == Measure::Probability || query.measure == Measure::EverVisited ||
           query.measure == Measure::Sojourn;
}

} // namespace nines
