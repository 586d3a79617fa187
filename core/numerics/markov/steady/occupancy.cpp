#include "core/numerics/markov/steady/occupancy.h"

#include "core/numerics/markov/classes.h"
#include "core/support/error.h"
#include "core/support/tr.h"

namespace nines::markov {

Occupancy::Occupancy(const Chain& chain, const Start& start, const StateSet& within, WarmStart* warmStart,
                     const Job& job)
    : m_wholeSize(chain.size()), m_cycle(restrictTo(chain, reachableWithin(chain.graph(), start, within, job), start,
                                                    Restriction::Outside::Restarts, job)),
      m_isFinite(m_cycle.chain.graph().classes(job).isIrreducible()), m_stationary(m_cycle.chain, warmStart) {}

Estimate Occupancy::pause(const Job& job) {
    Vector isPause(m_cycle.chain.size(), 0.0);
    isPause.back() = 1;
    Estimate share = m_stationary.mean(isPause, job);
    if (share.value < 1e-280)
        throw Error(Tr::tr("The time to absorption is too long to be held in a number."));
    return share;
}

Estimate Occupancy::total(Rewards rewards, const Job& job) {
    const Estimate divisor = pause(job);
    return quotient(m_stationary.mean(m_cycle.select(rewards), job), divisor);
}

Solution Occupancy::times(const Job& job) {
    constexpr double negligible = 1e-12; // against the pause
    const Solution cycle = m_stationary.distribution(negligible * pause(job).value, job);
    const double pauseShare = cycle.values.back();
    Solution solution{Vector(m_wholeSize, 0.0), 2 * cycle.relativeError, cycle.absoluteError / pauseShare,
                      cycle.origin};
    for (std::size_t state = 0; state < m_cycle.original.size(); ++state)
        solution.values[m_cycle.original[state]] = cycle.values[state] / pauseShare;
    return solution;
}

} // namespace nines::markov
