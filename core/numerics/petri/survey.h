#pragma once

#include "core/numerics/petri/state_space.h"

namespace nines::petri {

enum class Liveness {
    Dead,   ///< it never fires
    Mortal, ///< it can fire, but the net can get to where it never will again
    Live    ///< it can fire again from every reachable marking
};

/// What a net can and cannot do, whatever the size of its rates.
struct Survey {
    Marking fewestTokens; ///< over the tangible markings
    Marking mostTokens;
    std::vector<Liveness> liveness;
    std::vector<markov::State> deadlocks; ///< where nothing can fire
};

Survey surveyOf(const Net& net, const StateSpace& states, const markov::Process& process, const Job& job);

} // namespace nines::petri
