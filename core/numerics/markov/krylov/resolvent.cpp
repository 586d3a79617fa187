#include "core/numerics/markov/krylov/resolvent.h"

#include "core/numerics/markov/steady/anderson.h"
#include "core/support/contract.h"
#include "core/support/estimate.h"

#include <algorithm>
#include <bit>
#include <cmath>

namespace nines::markov {
namespace {

double largestChange(const Vector& before, const Vector& after, double resolution) {
    double largest = 0;
    for (std::size_t state = 0; state < after.size(); ++state)
        largest = std::max(largest, std::abs(after[state] - before[state]) / (after[state] + resolution));
    return largest;
}

} // namespace

Resolvent::Resolvent(const Chain& chain, Vector absorption, const Job& job)
    : m_multilevel(chain, job), m_absorption(std::move(absorption)), m_cycleCost(Multilevel::cycleCost(chain.graph())) {
}

void Resolvent::prepare(const Vector& start, double meanTime) {
    if (meanTime != m_meanTime) {
        Vector leaks = m_absorption;
        for (double& leak : leaks)
            leak += 1 / meanTime;
        m_multilevel.setLeaks(std::move(leaks));
        m_meanTime = meanTime;
    }
    std::ranges::transform(start, m_multilevel.sources().begin(), [&](double mass) { return mass / meanTime; });
}

double Resolvent::apply(const Vector& start, double meanTime, double tolerance, double resolution, Vector& result,
                        const Job& job) {
    NINES_EXPECTS(tolerance >= finestTolerance && resolution > 0 && std::ranges::min(start) >= 0);
    prepare(start, meanTime);
    constexpr unsigned mostCycles = 400;
    constexpr double linearRange = 0.3;     // above it, the weights are still finding their orders of magnitude
    constexpr double roundingLevel = 1e-12; // below it, changes that stop falling are rounding
    const auto size = State(start.size());
    std::optional<Anderson> anderson;
    double amplification = 1;
    double lastChange = infinity;
    m_iterate = result;
    for (unsigned cycles = 1; cycles <= mostCycles && m_allowance > 0; ++cycles) {
        m_allowance -= m_cycleCost;
        m_multilevel.cycle(result, job);
        const double change = largestChange(m_iterate, result, resolution);
        if (change <= tolerance || (change < roundingLevel / 10 && change >= lastChange)) {
            return std::max(amplification * change, 8 * roundoff);
        }

        const bool isRevised = cycles >= 16 && std::has_single_bit(cycles) && m_multilevel.reviseAggregates();
        if (isRevised || change > linearRange)
            anderson.reset();
        else if (!anderson && change > lastChange / 30)
            anderson.emplace(Partition(size, 0), result, resolution);
        lastChange = change;
        if (anderson) {
            anderson->observe(0, 0, size, m_iterate, result);
            anderson->advance(m_iterate, result);
            amplification = std::max(amplification, change > roundingLevel ? anderson->amplification() : 1);
            result = m_iterate;
        } else {
            if (cycles > Multilevel::undampedCycles)
                Multilevel::damp(m_iterate, result);
            m_iterate = result;
        }
    }
    throw Exhausted();
}

} // namespace nines::markov
