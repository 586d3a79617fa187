#pragma once

#include "core/analysis/analysis.h"
#include "core/analysis/instances.h"
#include "core/evaluation/system.h"

namespace nines {

/// Evaluates `option::measures`; without any, the project's own measures, or else the main model's availability.
const Analysis& solveAnalysis();

/// What is asked of a model.
enum class Aspect {
    Usual, ///< its reliability if it is not repaired, and otherwise its availability
    Availability,
    Reliability,
};

/// Which instance of a model is solved, and for what.
struct Viewpoint {
    Uses uses;
    Aspect aspect = Aspect::Usual;

    bool operator==(const Viewpoint&) const = default;
};

/// How long a model lasts until its first failure.
struct Survival {
    QString mission; ///< the time, with its unit
    Estimate reliability;
    std::optional<Estimate> mttf; ///< absent where there is no method for it
    QString unit;                 ///< of the MTTF; empty where the model counts steps
};

/// What the Solve button shows for one model.
struct Solution {
    Id model = noId;
    Viewpoint viewpoint;
    std::optional<Estimate> availability; ///< absent for a model that does not say when it is up
    double downtimeSeconds = 0;           ///< per year
    std::optional<double> target;         ///< the project's, for its main model
    bool meetsTarget = false;
    std::optional<Survival> survival; ///< in place of the availability
    Outcome outcome;                  ///< the measures above and, for the main model, the project's own
    std::vector<Annotation> annotations;
};

Solution solveModel(const Project& project, Id model, const Job& job = Job(), const Viewpoint& viewpoint = {});
/// The same with an evaluator that is kept, and may know much of the answer.
Solution solveModel(const Scope& whole, Id model, const Viewpoint& viewpoint = {});

} // namespace nines
