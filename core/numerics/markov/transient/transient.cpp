#include "core/numerics/markov/transient/transient.h"

#include "core/support/error.h"
#include "core/support/numbers.h"
#include "core/support/tr.h"

#include <cmath>
#include <numeric>
#include <utility>

namespace nines::markov {

const Solution& Transient::solve(double time, Quantity quantity, const Job& job) {
    constexpr State alwaysSquared = 32;
    const State size = m_process.chain.size();
    if (!m_squaring && size > alwaysSquared) {
        if (!m_uniformization)
            m_uniformization.emplace(m_process, m_cutoff, job);
        constexpr double patience = 600e9; // nanoseconds
        const double jumps = m_uniformization->jumpsIn(time);
        const Squaring::Cost cost = Squaring::costOf(size, jumps);
        const bool canSquare = cost.time < patience && cost.memory < double(job.memoryLimit());

        // Uniformization may find its closed form early, so it gets the time that squaring would take. Beyond some
        // millions of steps, though, its rounding errors would pass the target.
        const double accurateSteps = targetAccuracy / roundoff / 2;
        const double allowed = canSquare ? cost.time : jumps < accurateSteps ? infinity : patience;
        const double steps = std::min(allowed / m_uniformization->stepCost(), accurateSteps);
        constexpr double fewestForATail = 8192;
        if (jumps < steps || steps > fewestForATail) {
            if (const Solution* solution = m_uniformization->at(time, quantity, steps, job))
                return *solution;
        }
        if (!canSquare) {
            throw NoExactMethod(
                Tr::tr("The chain of %1 states is too stiff to be solved at time %2: it would take %3 steps, and it "
                       "has not settled. Ask about an earlier time or the steady state, or simulate the model.")
                    .arg(QString::number(size), roundedText(time), roundedText(jumps, 2)));
        }
        m_uniformization.reset();
    }
    if (!m_squaring)
        m_squaring.emplace(m_process);
    return m_squaring->at(time, quantity, job);
}

Estimate Transient::weighted(Rewards rewards, double time, Quantity quantity, const Job& job, double tolerance) {
    const Solution& solution = solve(time, quantity, job);
    Estimate estimate = solution.weighted(rewards);
    if (solution.absoluteError == 0)
        return estimate;
    const double reach = std::transform_reduce(rewards.begin(), rewards.end(), 0.0, std::plus(),
                                               [](double reward) { return std::abs(reward); });
    if (2 * solution.absoluteError * reach <= std::max(estimate.error, tolerance))
        return estimate;

    // The measure may live in what was cut off, so nothing that a double can hold is cut off from now on.
    constexpr double finestCutoff = 1e-300;
    if (std::exchange(m_cutoff, finestCutoff) != finestCutoff) {
        m_uniformization.reset();
        return weighted(rewards, time, quantity, job);
    }
    if (estimate.value == 0)
        estimate.error = 0;
    return estimate;
}

std::size_t Transient::footprint() const {
    return (m_squaring ? m_squaring->footprint() : 0) + (m_uniformization ? m_uniformization->footprint() : 0);
}

} // namespace nines::markov
