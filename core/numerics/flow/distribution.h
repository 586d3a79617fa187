#pragma once

#include "core/numerics/flow/levels.h"
#include "core/numerics/flow/program.h"

namespace nines::flow {

/// Inputs of a circuit that are independent of all others.
struct Source {
    std::vector<int> inputs;
    Levels levels; ///< of those, in that order
};

/// How much is to be known of a flow. The less, the fewer levels are told apart on the way.
struct Resolution {
    double ceiling = infinity; ///< amounts above it count as that
    bool isVerdict = false;    ///< and those that do not meet it count as `failed`

    bool operator==(const Resolution&) const = default;
};

/// The distribution of the flow, by variable elimination. Results share a table only while they share a source, so
/// the states of independent parts are never listed together. Throws `NoExactMethod` if there are too many levels.
Levels distributionOf(const Program& program, std::span<const Source> sources, Resolution resolution, const Job& job);

} // namespace nines::flow
