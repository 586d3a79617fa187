#pragma once

#include "core/markov/chain.h"

namespace nines::markov {

/// Sweeps that give each state the weight that balances the flow into it.
class GaussSeidel {
public:
    /// No weight falls below this, so that a state can always come back.
    static constexpr double smallestWeight = 1e-290;

    /// The chain is irreducible, and outlives this.
    explicit GaussSeidel(const Chain& chain);

    /// A first guess: where one pass in order carries the weight of state 0. Rare states get their order of magnitude
    /// from it, which they would take thousands of sweeps to fall to from equal weights.
    Vector guess(const Job& job) const;

    /// Sweeps a range of `weights` forwards and then backwards. Other states are read from `before`, so that threads
    /// can take a range each and the result does not depend on their timing.
    void sweep(State begin, State end, const Vector& before, Vector& weights, const Job& job) const;

private:
    const Chain& m_chain;
    Vector m_holdingTimes;
};

} // namespace nines::markov
