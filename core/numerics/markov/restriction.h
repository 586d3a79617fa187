#pragma once

#include "core/numerics/markov/chain.h"

namespace nines::markov {

/// A part of a chain, as a chain of its own. Its states keep their order.
struct Restriction {
    /// What becomes of the arcs that leave the part.
    enum class Outside {
        None,    ///< there are none
        Absorbs, ///< they lead to one more state, the last, which is never left
        Restarts ///< likewise, but that state leads back to the start, each of whose probabilities serves as a rate
    };

    Chain chain;
    Start start;                 ///< what starts outside the part starts in the last state
    std::vector<State> original; ///< of each state of the part

    /// A function of the whole chain's states, on this chain's. It is 0 outside.
    Vector select(std::span<const double> values) const;
};

Restriction restrictTo(const Chain& chain, const StateSet& part, const Start& start, Restriction::Outside outside,
                       const Job& job);

} // namespace nines::markov
