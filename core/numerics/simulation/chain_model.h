#pragma once

#include "core/numerics/markov/chain.h"
#include "core/numerics/simulation/model.h"

namespace nines::simulation {

/// A Markov chain that shows `values[state]`.
std::shared_ptr<const Model> chainModel(const markov::Process& process, std::vector<double> values);

} // namespace nines::simulation
