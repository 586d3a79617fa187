#include "core/numerics/simulation/delays.h"

namespace nines::simulation {

bool isNarrow(const Distribution& delay) {
    constexpr double beyondOneDeviation = 0.16;
    if (delay.isExponential())
        return false;
    const double spread = (delay.quantile(1 - beyondOneDeviation) - delay.quantile(beyondOneDeviation)) / 2;
    return spread < narrowSpread * delay.mean();
}

bool isPunctual(const Distribution& delay) {
    return !delay.isExponential() && (isNarrow(delay) || delay.at(1e-3 * delay.mean()).down == 0);
}

double timeScaleOf(const Distribution& delay) {
    constexpr double negligible = 1e-3;
    constexpr double rarest = 1e-15;
    const double mean = delay.mean();
    if (delay.isExponential())
        return mean;
    double beyond = negligible;
    while (beyond > rarest && beyond * delay.quantile(1 - beyond) > negligible * mean)
        beyond /= 10;
    return std::max(mean, delay.quantile(1 - beyond) / 20);
}

} // namespace nines::simulation
