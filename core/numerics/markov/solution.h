#pragma once

#include "core/numerics/markov/graph.h"
#include "core/support/estimate.h"

namespace nines::markov {

/// A value for each state, such as a rate of reward.
using Rewards = std::span<const double>;

/// A probability or a time for each state, and how far each may be off.
struct Solution {
    Vector values;
    double relativeError = 0;
    double absoluteError = 0; ///< of each value, on top of its relative error
    Estimate origin;          ///< the method, size, notes and kind of error that results take over

    Estimate weighted(Rewards rewards) const;
    /// Of one state, with its complement.
    Estimate probability(State state) const;
};

/// 1 in the states that are in the set, or that are not.
Vector indicator(const StateSet& set, bool inside = true);

Estimate quotient(const Estimate& dividend, const Estimate& divisor);

/// A probability with its complement, from `side(true)` for the event and `side(false)` for its opposite. The smaller
/// side is computed, and gives the larger one to the last digit.
template <class Side>
Estimate withComplement(Side side) {
    Estimate event = side(true);
    if (event.value <= 0.5) {
        event.complement = 1 - event.value;
        return event;
    }
    Estimate opposite = side(false);
    opposite.complement = opposite.value;
    opposite.value = 1 - opposite.value;
    return opposite;
}

} // namespace nines::markov
