#include "core/numerics/estimation/growth_simulation.h"

#include <cmath>
#include <numeric>
#include <random>

namespace nines::estimation {

Uniforms mersenneTwister(std::uint32_t seed) {
    return [engine = std::mt19937_64(seed)]() mutable { return (double(engine() >> 12) + 0.5) * 0x1p-52; };
}

Uniforms multiplicativeGenerator(std::uint32_t seed) {
    using Engine = std::linear_congruential_engine<std::uint64_t, 1220703125, 0, std::uint64_t(1) << 31>;
    return [engine = Engine(seed)]() mutable { return double(engine()) * 0x1p-31; };
}

MusaRun simulateMusa(const MusaExperiment& experiment, const Uniforms& uniforms) {
    const auto lifetime = [&](double hazard) { return -std::log(uniforms()) / hazard; };
    MusaRun result;
    for (int i = 0; i < experiment.preRunFailures; ++i)
        result.preRun.push_back(lifetime(experiment.preRunHazard));
    const double total = std::accumulate(result.preRun.begin(), result.preRun.end(), 0.0);
    result.phi = experiment.preRunFailures / (total * experiment.faults);

    double time = 0;
    for (int i = 0; i < experiment.failures; ++i) {
        const double next =
            lifetime(experiment.faults * result.phi * std::exp(-result.phi * experiment.compression * time));
        time += next;
        if (std::isinf(time))
            break;
        result.run.push_back(next);
    }
    return result;
}

} // namespace nines::estimation
