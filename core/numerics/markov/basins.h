#pragma once

#include "core/numerics/markov/chain.h"

namespace nines::markov {

/// A metastable set is one in which a chain makes very many jumps for each one that leaves. Its basin is that set with
/// the states that drain into it; basins are the blocks of a nearly completely decomposable chain (Courtois, 1977).
/// Probability seeps between two of them so slowly that an iteration can seem to have converged while their shares are
/// still wrong.
struct Basins {
    State count = 0;
    std::vector<State> of;
    /// The smallest share of its jumps that leave a set which was not taken for a basin.
    double slowestLeak = 1;
};

/// The share of a set's jumps that may leave it, for it to be a basin that an iteration cannot cope with.
inline constexpr double deepBasinLeak = 1e-4;

/// A basin is left in less than a share `leak` of its jumps. `weights` must be about right within each one. Arcs into
/// the states of `ignored`, if it is not empty, do not count.
Basins findBasins(const Chain& chain, std::span<const double> weights, double leak, const StateSet& ignored,
                  const Job& job);

} // namespace nines::markov
