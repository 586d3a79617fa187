#pragma once

#include "core/numerics/markov/solution.h"
#include "core/numerics/petri/state_space.h"

#include <map>

namespace nines::petri {

struct PlaceActivity {
    Estimate mean;
    std::map<int, Estimate> distribution; ///< the probability of each number of tokens that can occur
};

/// What a distribution over the states says about each place and transition.
struct Activity {
    std::vector<PlaceActivity> places;
    std::vector<Estimate> throughputs;
};

Activity activityOf(const Net& net, const StateSpace& states, const markov::Solution& probabilities, const Job& job);

} // namespace nines::petri
