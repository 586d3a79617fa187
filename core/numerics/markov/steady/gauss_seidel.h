#pragma once

#include "core/numerics/markov/chain.h"

namespace nines::markov {

/// Sweeps that give each state the weight that balances the flow into it.
///
/// A sweep goes through the states in blocks. In the order of a breadth-first search most arcs are long, so a block
/// loses next to nothing if it takes the old weights of itself and of a few blocks before it. Threads can then work on
/// neighbouring blocks at once, and the result depends neither on their number nor on their timing.
class GaussSeidel {
public:
    /// No weight falls below this, so that a state can always come back.
    static constexpr double smallestWeight = 1e-290;
    /// Weights below this are not waited for: the far tail of a long queue would take hundreds of steps to fill.
    static constexpr double faintestWeight = 1e-80;

    /// The chain is irreducible, and outlives this.
    GaussSeidel(const Chain& chain, const Job& job);

    /// A first guess: where one pass in order carries the weight of state 0. Rare states get their order of magnitude
    /// from it, which they would take thousands of sweeps to fall to from equal weights.
    Vector guess(const Job& job) const;

    /// Three sweeps, which is about where further ones gain less than a step of acceleration.
    void sweep(const Vector& iterate, Vector& result, const Job& job);
    /// Successive over-relaxation from now on. Each state overshoots in proportion to the share of its inflow, under
    /// these weights, that comes from later states and so is a sweep behind. Along a path of forward arcs, where
    /// overshoots would pile up, there is none.
    void overRelax(const Vector& weights, const Job& job);
    /// Ends that, and makes the middle sweep run backwards, for a chain whose probability flows against its order.
    void sweepBothWays();

private:
    State blockCount() const { return State(m_lags.size()); }
    void planBlock(State block, std::size_t& unordered);
    /// Takes the weights of finished states from `after`, and all others from `before`. Blocks are counted in the
    /// direction of the sweep.
    template <bool IsBackwards>
    void balanceBlock(State block, const Vector& before, Vector& after) const;
    State lagOf(State block, bool isBackwards) const;
    void sweepOnce(bool isBackwards, const Vector& before, Vector& after, const Job& job) const;

    const Chain& m_chain;
    Vector m_holdingTimes;
    Vector m_scratch;
    Array<float> m_overshoots; ///< the factor of relaxation less 1; empty without it
    std::vector<State> m_lags; ///< for each block, how many of those before it need not be finished
    bool m_isWorthSharing = false;
    bool m_goesBothWays = false;
};

} // namespace nines::markov
