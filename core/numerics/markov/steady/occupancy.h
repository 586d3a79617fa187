#pragma once

#include "core/numerics/markov/restriction.h"
#include "core/numerics/markov/steady/stationary.h"

namespace nines::markov {

/// The expected time in each state of a set, until the chain first leaves the set.
///
/// Let the chain start afresh whenever it leaves, after a pause of one time unit. The times are then the stationary
/// probabilities over that of the pause, so the same solvers serve, with the same precision.
class Occupancy {
public:
    Occupancy(const Chain& chain, const Start& start, const StateSet& within, WarmStart* warmStart, const Job& job);

    /// Whether the chain is sure to leave. If not, there is nothing else to ask.
    bool isFinite() const { return m_isFinite; }
    /// The reward earned until then. Both use the states of the whole chain.
    Estimate total(Rewards rewards, const Job& job);
    Solution times(const Job& job);

private:
    Estimate pause(const Job& job);

    State m_wholeSize;
    Restriction m_cycle;
    bool m_isFinite;
    Stationary m_stationary;
};

} // namespace nines::markov
