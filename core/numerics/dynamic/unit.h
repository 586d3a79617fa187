#pragma once

#include "core/numerics/markov/chain.h"
#include "core/support/distribution.h"

#include <optional>
#include <vector>

namespace nines::logic {

/// How one kind of component behaves on its own: a small generalised semi-Markov process whose states are up or down.
/// Without clocks it is a Markov chain.
struct Unit {
    static constexpr int none = -1;

    /// A delay that is not exponential. It runs in the states that have a move of it. It keeps its age across a move
    /// between two such states, unless it is the clock that rang or the move `restarts`.
    struct Clock {
        Distribution delay;
        QString name; ///< for messages: "the repair", "“Restart”"
        /// Set for a schedule, such as that of periodic tests. It rings at this time and then after every `delay`,
        /// which is fixed, whatever the state. A state with no move of it lets it pass.
        std::optional<double> firstRing;
    };

    struct Move {
        markov::State to;
        double rate; ///< with a clock, the probability that its ring leads here
        int clock = none;
        bool restarts =
            false; ///< every clock that runs afterwards starts afresh; so the move may lead to its own state
    };

    std::vector<std::vector<Move>> moves; ///< out of each state
    markov::StateSet up;
    markov::Start start;
    double dormancy = 1; ///< the speed of its up states while it is dormant
    std::vector<Clock> clocks;
};

/// A chain in continuous time as a unit.
Unit unitOf(const markov::Process& process, markov::StateSet up);

} // namespace nines::logic
