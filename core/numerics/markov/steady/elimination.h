#pragma once

#include "core/numerics/markov/chain.h"
#include "core/numerics/markov/solution.h"

namespace nines::markov {

/// The stationary distribution of an irreducible chain by state reduction (Grassmann, Taksar and Heyman, 1985). It
/// never subtracts, so every probability keeps its relative precision however stiff the chain is.
/// Gives up, with nothing, once it has updated about `effort` entries or would pass the memory limit.
std::optional<Solution> solveByElimination(const Chain& chain, double effort, const Job& job);

} // namespace nines::markov
