#include "core/numerics/markov/krylov/truncation.h"

#include <algorithm>
#include <cmath>

namespace nines::markov {

std::unique_ptr<Truncation> Truncation::of(const Process& process, double horizon, double threshold, const Job& job) {
    const Chain& chain = process.chain;
    const Vector exitRates = chain.exitRates(job);
    Vector start(chain.size(), 0.0);
    for (const Mass& mass : process.start)
        start[mass.state] += mass.probability;

    // Where the chain is after an exponential time is how it has shared that time. The order of magnitude is enough.
    Vector shares = start;
    try {
        constexpr double roughly = 0.7;
        constexpr double mostCycles = 30;
        Resolvent resolvent(chain, Vector(chain.size(), 0.0), job);
        resolvent.allow(mostCycles * Multilevel::cycleCost(chain.graph()));
        resolvent.apply(start, horizon, roughly, threshold / (1 + horizon * std::ranges::max(exitRates)), shares, job);
    } catch (const Resolvent::Exhausted&) {
        return nullptr;
    }
    StateSet isLikely(chain.size());
    for (State state = 0; state < chain.size(); ++state)
        isLikely[state] = shares[state] * (1 + horizon * exitRates[state]) >= threshold;
    if (std::ranges::count(isLikely, true) > chain.size() / 3 * 2)
        return nullptr;
    return std::make_unique<Truncation>(restrictTo(chain, isLikely, process.start, Restriction::Outside::Absorbs, job),
                                        horizon, job);
}

Truncation::Truncation(Restriction part, double horizon, const Job& job)
    : m_part(std::move(part)), m_horizon(horizon), m_process{m_part.chain, m_part.start},
      m_isLost(m_part.chain.size(), 0.0), m_krylov(m_process, job) {
    m_isLost.back() = 1;
}

std::optional<Estimate> Truncation::weighted(Rewards rewards, double time, Quantity quantity, double tolerance,
                                             double allowance, const Job& job) {
    const auto solve = [&](Rewards own, double enough) {
        std::optional<Estimate> known = m_krylov.recall(own, time, quantity, enough, job);
        return known || allowance == 0 ? known : m_krylov.weighted(own, time, quantity, enough, allowance, job);
    };
    std::optional<Estimate> estimate = solve(m_part.select(rewards), tolerance / 2);
    const auto [lowest, highest] = std::ranges::minmax(rewards);
    const double largest = std::max(-lowest, highest);
    if (!estimate || largest == 0)
        return estimate;
    const double negligible = std::max(tolerance / 2, targetAccuracy / 20 * std::abs(estimate->value)) / largest;
    const std::optional<Estimate> lost = negligible > 0 ? solve(m_isLost, negligible) : std::nullopt;
    estimate->error = lost ? estimate->error + (std::abs(lost->value) + lost->error) * largest : infinity;
    return estimate;
}

} // namespace nines::markov
