#pragma once

#include "core/notations/chain/markov_system.h"
#include "core/numerics/petri/activity.h"

namespace nines::net {

/// The system of a net with general delays. `untimed` is that of the same net without them, whose markings it shares.
std::shared_ptr<System> makeTimedNet(petri::Net net, std::shared_ptr<MarkovSystem> untimed);

/// The tokens and throughputs of any net, given the probabilities of its markings at that time.
petri::Activity activityOf(StateSystem& system, const markov::Solution& probabilities, double time, const Scope& scope);

} // namespace nines::net
