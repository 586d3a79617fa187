#include "core/numerics/markov/multilevel/level.h"

#include "core/numerics/markov/steady/gauss_seidel.h"

#include <algorithm>

namespace nines::markov {
namespace {

/// `step` is 1, or −1 modulo 2^32.
void sweepLevel(Level& level, State state, State step) {
    constexpr double largestWeight = 1e100; // a set that seems never to be left must not overflow
    const std::uint32_t* offsets = level.offsets.data();
    const State* origins = level.origins.data();
    const double* rates = level.rates.data();
    double* weights = level.weights.data();
    for (State left = level.size(); left > 0; --left, state += step) {
        double inflow = level.sources[state];
        for (std::uint32_t arc = offsets[state]; arc < offsets[state + 1]; ++arc)
            inflow += weights[origins[arc]] * rates[arc];
        weights[state] =
            std::min(std::max(inflow * level.holdingTimes[state], GaussSeidel::smallestWeight), largestWeight);
    }
}

} // namespace

void Level::findHoldingTimes() {
    holdingTimes = leaks;
    for (std::size_t arc = 0; arc < origins.size(); ++arc)
        holdingTimes[origins[arc]] += rates[arc];
    for (double& time : holdingTimes)
        time = 1 / time;
}

void Level::sweepForwards() {
    sweepLevel(*this, 0, 1);
}

void Level::sweepBackwards() {
    sweepLevel(*this, size() - 1, State(-1));
}

Level levelOf(const Chain& chain, const Job& job) {
    Level level;
    level.offsets.reserve(std::size_t(chain.size()) + 1);
    level.origins.resize(chain.graph().arcCount());
    level.rates.resize(chain.graph().arcCount());
    std::uint32_t arc = 0;
    for (State state = 0; state < chain.size(); ++state) {
        job.checkpoint();
        level.offsets.push_back(arc);
        chain.graph().forEachArcInto(state, [&](State from, RateIndex rate) {
            level.origins[arc] = from;
            level.rates[arc++] = chain.rates()[rate];
        });
    }
    level.offsets.push_back(arc);
    level.leaks.assign(chain.size(), 0.0);
    level.sources.assign(chain.size(), 0.0);
    return level;
}

} // namespace nines::markov
