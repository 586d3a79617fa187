#pragma once

#include "core/numerics/markov/chain.h"
#include "core/numerics/petri/net.h"

namespace nines::chain {

/// A transition of a chain, with its numbers.
struct Delay {
    markov::State from;
    markov::State to;
    Distribution length;
    Location location;
};

/// A chain as a net with one token. Its first places are the states, and its first transitions the delays. A loop
/// leaves its state for an instant, so that it starts all the delays there afresh.
petri::Structure stateMachine(markov::State size, std::span<const Delay> delays, const markov::Start& start);
petri::Net bindStateMachine(petri::Structure structure, std::span<const Delay> delays);
/// Adds an immediate transition that fires whenever the state is left, and returns its number.
int countDepartures(petri::Structure& machine, std::span<const Delay> delays, markov::State state);
/// The value of the state that holds the token.
petri::Reward rewardOfStates(std::span<const double> values);

} // namespace nines::chain
