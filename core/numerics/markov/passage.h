#pragma once

#include "core/numerics/markov/steady/occupancy.h"
#include "core/numerics/markov/transient/transient.h"

namespace nines::markov {

/// The time until a chain first leaves a set of states: a life, an outage, a stay. It is 0 for a start outside.
class Passage {
public:
    /// `startError` is the relative error of the start's probabilities. The warm start may be null.
    Passage(const Process& process, const StateSet& within, double startError, WarmStart* warmStart, const Job& job);
    Passage(const Passage&) = delete;
    Passage& operator=(const Passage&) = delete;

    /// The probability that it has ended by a time, which may be infinite, with its complement. An absolute error of
    /// `tolerance` is enough.
    Estimate endedBy(double time, const Job& job, double tolerance = 0);
    /// The rate at which it ends, given that it has lasted until then. In discrete time, in the next step.
    Estimate hazard(double time, const Job& job);
    /// Both are infinite if the chain may never leave.
    Estimate mean(const Job& job);
    Estimate variance(const Job& job);

    std::size_t footprint() const { return 2 * m_process.chain.footprint() + m_transient.footprint(); }

private:
    Occupancy& occupancy(const Job& job);
    Estimate withStartError(Estimate estimate) const;

    Process m_process; ///< the set, and one last state for all outside it
    StateSet m_inside;
    Vector m_isInside;
    Vector m_isOutside;
    Vector m_exitRates; ///< out of the set
    double m_startError;
    WarmStart* m_warmStart;
    Transient m_transient{m_process};
    std::optional<Occupancy> m_occupancy;
};

} // namespace nines::markov
