#pragma once

#include "core/numerics/markov/chain.h"

namespace nines::markov {

/// The states, grouped around the sets in which a chain makes very many jumps for each one that leaves. Probability
/// seeps between two wells so slowly that an iteration can seem to have converged while their shares are still wrong.
struct Wells {
    State count = 0;
    std::vector<State> of;
    /// The smallest share of its jumps that leave a set which was not taken for a well.
    double slowestLeak = 1;
};

/// The share of a set's jumps that may leave it, for it to be a well that an iteration cannot cope with.
inline constexpr double deepWellLeak = 1e-4;

/// A well is left in less than a share `leak` of its jumps. `weights` must be about right within each one. Arcs into
/// the states of `ignored`, if it is not empty, do not count.
Wells findWells(const Chain& chain, std::span<const double> weights, double leak, const StateSet& ignored,
                const Job& job);

} // namespace nines::markov
