#pragma once

#include "core/numerics/simulation/plain.h"

namespace nines::simulation {

/// Plain runs of a warm-up and a window each. The estimate stands only on evidence that the model has settled: runs
/// that are thrown off their course come back, and the end of the warm-up shows the same as the window.
std::unique_ptr<PlainEstimator> longRuns(std::shared_ptr<const Model> model, const Setting& setting, Survey survey,
                                         Pilot& pilot);

} // namespace nines::simulation
