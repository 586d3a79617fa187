#pragma once

#include "core/evaluation/scope.h"
#include "core/numerics/simulation/simulate.h"

namespace nines::simulation {

/// The measure has an exact value only, as the number of cut sets has.
class NotSimulable : public Error {
public:
    using Error::Error;
};

/// Evaluates an expression, and simulates each measure in it. `listener` hears the answer so far while the expression
/// is a single measure.
Answer simulateExpression(const Scope& scope, const Expression& expression, const Goal& goal,
                          const std::function<void(const Answer&)>& listener = {});

/// Settings that measure the unavailability of the item, if it is a model, or the project's own measures for its main
/// one.
std::optional<Properties> suggestMeasures(const Project& project, Id item);

} // namespace nines::simulation
