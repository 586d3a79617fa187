#pragma once

#include "core/numerics/dynamic/wiring.h"
#include "core/numerics/markov/chain.h"

#include <vector>

namespace nines::logic {

/// How one kind of component behaves on its own: a small Markov chain whose states are up or down.
struct Unit {
    struct Move {
        markov::State to;
        double rate;
    };

    std::vector<std::vector<Move>> moves; ///< out of each state
    markov::StateSet up;
    markov::Start start;
    double dormancy = 1; ///< multiplies the rates out of its up states while it is dormant
};

/// A chain in continuous time as a unit.
Unit unitOf(const markov::Process& process, markov::StateSet up);

struct JointChain {
    markov::Process process;
    markov::StateSet up;
    /// Whether some result hung on the order of a dependency's victims, or on which gate got a spare first.
    bool orderMatters = false;
};

enum class Span { ToFirstFailure, ForEver };

/// The chain of a whole structure, whose component `i` behaves as `units[kinds[i]]`. States that differ only by a
/// symmetry, or in what can no longer affect the top, are one. Throws `NoExactMethod` if it grows too large.
JointChain jointChain(const Wiring& wiring, std::span<const Unit> units, std::span<const int> kinds, Span span,
                      const Job& job);

} // namespace nines::logic
