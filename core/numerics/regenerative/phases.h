#pragma once

#include "core/numerics/regenerative/process.h"

namespace nines::regenerative {

/// A process whose Erlang clocks have become phases: each is in one of them, and goes to the next at its rate.
struct Expansion {
    static constexpr std::uint32_t noArc = markov::noState;

    Process process; ///< it keeps all the kinds of clock, though those in phases never run
    std::vector<State> stateOrigins;
    std::vector<std::uint32_t> arcOrigins; ///< `noArc` for a step from one phase to the next

    /// What was given for each state, or each arc, of the original process.
    template <class Values>
    Values ofStates(const Values& original) const {
        Values values(stateOrigins.size());
        for (std::size_t state = 0; state < values.size(); ++state)
            values[state] = original[stateOrigins[state]];
        return values;
    }
    markov::Vector ofArcs(const markov::Vector& original) const;
};

/// Only the states that can be reached are kept.
Expansion expandPhases(const Process& process, const Job& job);

/// Whether phases are the better way to solve it: because they leave a Markov chain of moderate size, or because its
/// clocks overlap without them.
bool isBetterInPhases(const Process& process);
/// A clock that runs in some state, or null. With `generalOnly`, one that has no phases.
const Clock* findRunningClock(const Process& process, bool generalOnly = false);
/// For a process in which no clock runs.
markov::Process markovChainOf(const Process& process, const Job& job);

} // namespace nines::regenerative
