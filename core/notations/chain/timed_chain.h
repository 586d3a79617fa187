#pragma once

#include "core/notations/chain/markov_system.h"
#include "core/notations/chain/state_machine.h"

namespace nines::chain {

/// A semi-Markov process: the transitions that leave a state race, from the moment at which it is entered.
/// `untimed` is the same drawing with any rates. It names the states, and says where the chain starts and when it is
/// up.
std::shared_ptr<System> makeTimedChain(std::shared_ptr<MarkovSystem> untimed, std::vector<Delay> delays,
                                       const Job& job);

} // namespace nines::chain
