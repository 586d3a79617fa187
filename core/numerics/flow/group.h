#pragma once

#include "core/numerics/flow/level.h"
#include "core/numerics/markov/chain.h"

#include <vector>

namespace nines::flow {

/// Components that depend on each other, as those that share a crew do, as one Markov chain.
struct Group {
    std::vector<int> components;
    markov::Process process;
    /// State by state, what each of the components passes with all its copies.
    std::vector<Level> levels;
};

} // namespace nines::flow
