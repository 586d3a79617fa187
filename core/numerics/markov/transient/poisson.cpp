#include "core/numerics/markov/transient/poisson.h"

#include <numeric>

namespace nines::markov {

std::vector<double> poissonProbabilities(double mean, double cutoff) {
    const auto mode = std::size_t(mean);
    std::vector<double> weights(mode + 1);
    weights[mode] = 1;
    for (std::size_t k = mode; k > 0 && weights[k] > cutoff; --k)
        weights[k - 1] = weights[k] * double(k) / mean;
    while (weights.back() > cutoff)
        weights.push_back(weights.back() * mean / double(weights.size()));

    const auto total = double(std::accumulate(weights.begin(), weights.end(), 0.0L));
    for (double& weight : weights)
        weight /= total;
    return weights;
}

} // namespace nines::markov
