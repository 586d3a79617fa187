#pragma once

#include "core/numerics/markov/chain.h"

namespace nines::markov {

/// Balance equations: for each state, weight × (exit rate + leak) = source + the flow along the arcs into it.
/// A closed system has neither leaks nor sources, and its solution is known only up to a factor.
struct Level {
    Array<std::uint32_t> offsets; ///< where the arcs into each state begin
    Array<State> origins;
    Vector rates; ///< of the arcs; there may be more
    Vector leaks;
    Vector sources;
    Vector holdingTimes; ///< follow from the rates and leaks
    Vector weights;

    State size() const { return State(offsets.size() - 1); }

    void findHoldingTimes();
    /// Gauss-Seidel sweeps.
    void sweepForwards();
    void sweepBackwards();
};

/// The arcs of a chain, with no leaks, sources or weights.
Level levelOf(const Chain& chain, const Job& job);

} // namespace nines::markov
