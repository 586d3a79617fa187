#pragma once

#include "core/markov/chain.h"

namespace nines::markov {

/// The states, grouped around the sets in which a chain makes very many jumps for each one that leaves. Probability
/// seeps between two wells so slowly that an iteration can seem to have converged while their shares are still wrong.
struct Wells {
    State count = 0;
    std::vector<State> of;

    bool operator==(const Wells&) const = default;
};

/// `weights` must be about right within each well. Arcs into the states of `ignored`, if it is not empty, do not count.
Wells findWells(const Chain& chain, std::span<const double> weights, const StateSet& ignored, const Job& job);

} // namespace nines::markov
