#pragma once

#include "core/numerics/simulation/estimator.h"
#include "core/numerics/simulation/runner.h"

namespace nines::simulation {

/// Simulates each way in which the model can start on its own, however unlikely, and adds up the answers with the
/// chances of the starts. Null where there is one start or there are very many, or the answer is no such sum.
std::unique_ptr<Estimator> stratifyByStart(const std::shared_ptr<const Model>& model, const Setting& setting,
                                           Pilot& pilot);

} // namespace nines::simulation
