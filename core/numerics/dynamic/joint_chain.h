#pragma once

#include "core/numerics/dynamic/clocks.h"
#include "core/numerics/dynamic/unit.h"
#include "core/numerics/dynamic/wiring.h"

#include <optional>
#include <vector>

namespace nines::logic {

struct JointChain {
    markov::Process process;
    markov::StateSet up;
    /// Whether some result hung on the order of a dependency's victims, or on which gate got a spare first.
    bool orderMatters = false;
    /// Where some clock runs, the whole is such a unit too, and `process` and `up` are empty.
    std::optional<Unit> timed;
};

enum class Span { ToFirstFailure, ForEver };

/// The chain of a whole structure, whose component `i` behaves as `units[kinds[i]]`. States that differ only by a
/// symmetry, or in what can no longer affect the top, are one. Throws `NoExactMethod` if it grows too large, or if
/// clocks overlap.
JointChain jointChain(const Wiring& wiring, std::span<const Unit> units, std::span<const int> kinds, Span span,
                      const Job& job, const ComponentNamer& nameOf = {});

} // namespace nines::logic
