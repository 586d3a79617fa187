#pragma once

#include "core/numerics/simulation/estimator.h"
#include "core/numerics/simulation/survey.h"

namespace nines::simulation {

/// Importance sampling for a model that is seldom down: balanced failure biasing with forcing (Nicola, Shahabuddin and
/// Nakayama, "Techniques for fast simulation of models of highly dependable systems", 2001).
///
/// A run is cut into excursions from home and back, and the likelihood ratio spans one excursion, however long the run.
/// Up to a horizon, each is made twice: with the unlikely events favoured, to weigh what it adds, and as it is, to find
/// when the next one begins. Without a horizon, a run is one excursion, by the regenerative method.
struct Importance {
    std::unique_ptr<Estimator> estimator;
    double effort = infinity; ///< the work that the usual precision would take
};

/// No estimator where the method does not suit the model, or its pilot runs do not get the model down either.
/// `workPerRun` is that of a plain run.
Importance sampleByImportance(std::shared_ptr<const Model> model, const Setting& setting, const Survey& survey,
                              Pilot& pilot, double workPerRun);

} // namespace nines::simulation
