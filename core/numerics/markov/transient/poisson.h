#pragma once

#include <vector>

namespace nines::markov {

/// The Poisson probabilities of 0, 1, 2… events, up to where they fall below `cutoff`. Those below it at the low end
/// are 0. They are worked out from the mode, so that none underflows on the way (Fox and Glynn, 1988).
std::vector<double> poissonProbabilities(double mean, double cutoff);

} // namespace nines::markov
