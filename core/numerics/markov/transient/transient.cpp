#include "core/numerics/markov/transient/transient.h"

#include "core/numerics/markov/krylov/truncation.h"
#include "core/support/error.h"
#include "core/support/numbers.h"
#include "core/support/tr.h"

#include <cmath>
#include <numeric>
#include <utility>

namespace nines::markov {
namespace {

constexpr State alwaysSquared = 32;
/// In nanoseconds, like all costs.
constexpr double patience = 600e9;
/// Beyond some millions of steps, the rounding errors of uniformization would pass the target.
constexpr double accurateSteps = targetAccuracy / roundoff / 2;

bool isAffordable(const Squaring::Cost& cost, const Job& job) {
    return cost.time < patience && cost.memory < double(job.memoryLimit());
}

/// Whether an answer of the Krylov method stands, given what a positive method would cost.
bool isGoodEnough(double error, double size, double positiveCost) {
    constexpr double longWait = 20e9;
    constexpr double fewDigits = 1e-5;
    return error <= (positiveCost > longWait ? fewDigits : targetAccuracy) * size;
}

bool meetsTarget(const std::optional<Estimate>& estimate, double tolerance) {
    return estimate && estimate->error <= std::max(tolerance, targetAccuracy / 2 * std::abs(estimate->value));
}

} // namespace

Transient::Transient(const Process& process) : m_process(process) {}

Transient::~Transient() = default;

double Transient::positiveCost(double time, const Job& job) {
    if (m_squaring || m_process.chain.size() <= alwaysSquared)
        return 0;
    if (!m_uniformization)
        m_uniformization.emplace(m_process, m_cutoff, job);
    if (m_uniformization->tailReaches(time))
        return 0;
    const double jumps = m_uniformization->jumpsIn(time);
    const Squaring::Cost squaring = Squaring::costOf(m_process.chain.size(), jumps);
    return std::min(isAffordable(squaring, job) ? squaring.time : infinity,
                    jumps < accurateSteps ? jumps * m_uniformization->stepCost() : infinity);
}

bool Transient::isKrylovWorthTrying(double cost, double wasted, const Job& job) const {
    return Krylov::costOf(m_process, job) < cost && std::min(cost, patience) > 4 * wasted;
}

Krylov& Transient::krylov(const Job& job) {
    if (!m_krylov)
        m_krylov = std::make_unique<Krylov>(m_process, job);
    return *m_krylov;
}

const Solution& Transient::solve(double time, Quantity quantity, const Job& job) {
    constexpr double worthOfAllDigits = 50e6;
    const double cost = positiveCost(time, job);
    if (isKrylovWorthTrying(cost / 3 - worthOfAllDigits, m_wastedOnSolutions, job)) {
        const double allowance = std::min(cost, patience / 4);
        std::optional<Solution> solution = krylov(job).solve(time, quantity, allowance, job);
        const double smallest = Krylov::smallestProbability * (quantity == Quantity::Time ? time : 1);
        if (solution && isGoodEnough(solution->absoluteError, smallest, cost))
            return m_solution = std::move(*solution);
        m_wastedOnSolutions = allowance;
    }
    return solvePositively(time, quantity, job);
}

std::optional<Estimate> Transient::weighLikelyStates(Rewards rewards, double time, Quantity quantity, double tolerance,
                                                     double allowance, const Job& job) {
    constexpr State fewestStates = 10'000;
    constexpr double lowestThreshold = 1e-200;
    while (m_threshold > lowestThreshold && m_process.chain.size() >= fewestStates) {
        if (!m_truncation || m_truncation->horizon() < time) {
            const double horizon = m_truncation ? 30 * time : time; // a second time is one of many
            m_truncation.reset();
            m_truncation = Truncation::of(m_process, horizon, m_threshold, job);
        }
        const std::optional<Estimate> found =
            m_truncation ? m_truncation->weighted(rewards, time, quantity, tolerance, allowance, job) : std::nullopt;
        if (meetsTarget(found, tolerance))
            return found;
        m_threshold = found ? m_threshold * m_threshold : 0;
        m_truncation.reset();
    }
    return std::nullopt;
}

Estimate Transient::weighted(Rewards rewards, double time, Quantity quantity, const Job& job, double tolerance) {
    const auto ofTheWhole = [&](Estimate estimate) {
        estimate.size = m_process.chain.size();
        return estimate;
    };
    const double cost = positiveCost(time, job);
    if (m_truncation && cost > 0) {
        const std::optional<Estimate> known = m_truncation->weighted(rewards, time, quantity, tolerance, 0, job);
        if (meetsTarget(known, tolerance))
            return ofTheWhole(*known);
    }
    if (m_krylov && cost > 0) {
        if (const std::optional<Estimate> known = m_krylov->recall(rewards, time, quantity, tolerance, job))
            return *known;
    }
    if (isKrylovWorthTrying(cost, m_wastedOnMeasures, job)) {
        const double allowance = std::min(cost, patience / 4);
        if (const std::optional<Estimate> found = weighLikelyStates(rewards, time, quantity, tolerance, allowance, job))
            return ofTheWhole(*found);
        const std::optional<Estimate> found = krylov(job).weighted(rewards, time, quantity, tolerance, allowance, job);
        if (found && (found->error <= tolerance || isGoodEnough(found->error, std::abs(found->value), cost)))
            return *found;
        m_wastedOnMeasures = allowance;
    }
    return weighPositively(rewards, time, quantity, tolerance, job);
}

const Solution& Transient::solvePositively(double time, Quantity quantity, const Job& job) {
    const State size = m_process.chain.size();
    if (!m_squaring && size > alwaysSquared) {
        if (!m_uniformization)
            m_uniformization.emplace(m_process, m_cutoff, job);
        const double jumps = m_uniformization->jumpsIn(time);
        const Squaring::Cost cost = Squaring::costOf(size, jumps);
        const bool canSquare = isAffordable(cost, job);

        // Uniformization may find its closed form early, so it gets the time that squaring would take.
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

Estimate Transient::weighPositively(Rewards rewards, double time, Quantity quantity, double tolerance, const Job& job) {
    const Solution& solution = solvePositively(time, quantity, job);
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
        return weighPositively(rewards, time, quantity, tolerance, job);
    }
    if (estimate.value == 0)
        estimate.error = 0;
    return estimate;
}

std::size_t Transient::footprint() const {
    return (m_squaring ? m_squaring->footprint() : 0) + (m_uniformization ? m_uniformization->footprint() : 0) +
           (m_krylov ? m_krylov->footprint() : 0) + (m_truncation ? m_truncation->footprint() : 0) +
           sizeof(double) * m_solution.values.size();
}

} // namespace nines::markov
