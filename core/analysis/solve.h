#pragma once

#include "core/analysis/analysis.h"
#include "core/evaluation/system.h"

namespace nines {

/// Evaluates `option::measures`; without any, the project's own measures, or else the main model's availability.
const Analysis& solveAnalysis();

/// What the Solve button shows for one model.
struct Solution {
    Id model = noId;
    std::optional<Estimate> availability; ///< absent for a model that does not say when it is up
    double downtimeSeconds = 0;           ///< per year
    std::optional<double> target;         ///< the project's, for its main model
    bool meetsTarget = false;
    Outcome outcome; ///< the model's steady-state measures and, for the main model, the project's own
    std::vector<Annotation> annotations;
};

Solution solveModel(const Project& project, Id model, const Job& job = Job());

} // namespace nines
