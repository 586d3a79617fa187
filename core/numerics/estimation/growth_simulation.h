#pragma once

#include <cstdint>
#include <functional>
#include <vector>

namespace nines::estimation {

/// A stream of numbers between 0 and 1, both excluded.
using Uniforms = std::function<double()>;

Uniforms mersenneTwister(std::uint32_t seed);
/// x ← 5¹³ x mod 2³¹. The seed must be odd.
Uniforms multiplicativeGenerator(std::uint32_t seed);

struct MusaExperiment {
    int preRunFailures;
    double preRunHazard;
    int failures;
    double faults;
    double compression;
};

struct MusaRun {
    std::vector<double> preRun;
    double phi = 0; ///< the rate of the pre-run, shared among the faults
    std::vector<double> run;
};

/// The lifetimes of a pre-run at a constant hazard and then, from the same stream, of Musa's model.
/// The run is cut short if the hazard dies away.
MusaRun simulateMusa(const MusaExperiment& experiment, const Uniforms& uniforms);

} // namespace nines::estimation
