#pragma once

#include "core/numerics/simulation/estimator.h"

namespace nines::simulation {

/// Simulates each independent part on its own, where its failures are far less rare, and combines their probabilities
/// through the static logic above them. Null where the model has no such parts,
/// or the question is not about its state at one moment.
std::unique_ptr<Estimator> conditionOnParts(const Model& model, const Setting& setting);

} // namespace nines::simulation
