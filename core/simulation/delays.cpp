#include "core/simulation/delays.h"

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

} // namespace nines::simulation
