#pragma once

#include "core/numerics/markov/steady/occupancy.h"

namespace nines::markov {

/// The long-run share of time in each state of any chain. A reducible one ends in one of its closed classes, each with
/// a stationary distribution of its own, after some time in its transient states.
class LongRun {
public:
    /// The process, and the warm start unless it is null, outlive this.
    LongRun(const Process& process, WarmStart* warmStart, const Job& job);

    Estimate mean(Rewards rewards, const Job& job);
    /// Probabilities below `resolution` need not have their full relative precision.
    Solution distribution(double resolution, const Job& job);

    /// Whether the chain can end in a class that holds the state.
    bool isRecurrent(State state) const { return m_recurrent.empty() || m_recurrent[state]; }
    /// The time before the chain enters a closed class.
    Occupancy& transientPhase(const Job& job);

private:
    struct Class {
        std::vector<State> states;
        std::unique_ptr<Stationary> stationary; ///< null for an absorbing state
    };

    void separateClasses(const Job& job);
    Estimate meanOf(Class& closed, Rewards rewards, const Job& job) const;
    /// The expected value of the class that the chain ends in, given in each state of the class.
    Estimate expectedAtEnd(const Vector& values, const Job& job);
    void annotate(Estimate& estimate) const;

    const Process& m_process;
    WarmStart* m_warmStart;
    const Classes& m_structure;
    std::optional<Stationary> m_whole; ///< of an irreducible chain, which needs none of the rest
    StateSet m_recurrent;
    std::vector<Class> m_classes; ///< those that can be reached
    std::unique_ptr<Occupancy> m_transientPhase;
};

} // namespace nines::markov
