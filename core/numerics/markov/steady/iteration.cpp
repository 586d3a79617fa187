#include "core/numerics/markov/steady/iteration.h"

#include "core/numerics/markov/steady/anderson.h"
#include "core/support/numbers.h"
#include "core/support/tr.h"

#include <cmath>
#include <numeric>

namespace nines::markov {
namespace {

/// Residuals below this are mostly rounding, and say nothing about how the iteration converges.
constexpr double noiseLevel = 1e-14;

} // namespace

struct Iteration::Sums {
    long double weight = 0;
    long double reward = 0;
    double change = 0;
    double magnitude = 0;
    double rewardChange = 0;
    double largestReward = 0;
    double largestRelativeChange = 0;
    bool isFilling = false;
};

/// The steps since the goal or the wells last changed.
struct Iteration::Run {
    static constexpr std::size_t patience = 30;

    std::optional<Anderson> anderson;
    double resolution = 1; ///< that the acceleration was set up for
    std::vector<Reading> history;
    std::size_t firstSteady = 0; ///< the step from which the wells' shares were about right
    std::size_t nextLook = patience + 1;
    bool hasCheckedWells = false; ///< with converged weights

    /// Says so ever more seldom, since each look for the cause costs several steps.
    bool hasStalled() {
        if (history.size() < nextLook || history.back().residual < history[history.size() - patience].residual / 10)
            return false;
        nextLook = 2 * history.size();
        return true;
    }
};

Iteration::Iteration(const Chain& chain, const WarmStart::Entry* last, double tolerance, const Job& job)
    : m_chain(chain), m_tolerance(tolerance), m_parts(chain.size(), chain.graph().arcCount()), m_sweeps(chain, job) {
    constexpr std::size_t vectors = 6; // three of weights, the holding times, the rewards and the warm start
    job.requireMemory(chain.footprint() + chain.size() * (vectors * sizeof(double) + Anderson::bytesPerState),
                      Tr::tr("the steady state of %1 states").arg(chain.size()));
    m_result = last ? last->weights : m_sweeps.guess(job);
    m_amplification = last ? last->amplification : 1;
    m_iterate.resize(m_result.size());
    normalize();
}

void Iteration::normalize() {
    const double factor = 1 / std::accumulate(m_result.begin(), m_result.end(), 0.0);
    for (std::size_t state = 0; state < m_result.size(); ++state)
        m_iterate[state] = std::max(m_result[state] * factor, GaussSeidel::smallestWeight);
}

Iteration::Sums Iteration::add(const Goal& goal, State begin, State end) const {
    // Beyond a bottleneck, the weights start from next to nothing and grow by the same amount in each step. They may
    // matter once they are full, however little they hold now. Acceleration can hide a part of that growth.
    const double steadyShare = 1 - 0.01 / (m_steps + 1);
    constexpr double deepestBottleneck = 1e-80; // the far tail of a long queue would take hundreds of steps to fill

    Sums sums;
    constexpr State run = 64; // short runs are summed in doubles, and only their sums in the slower wide type
    for (State first = begin; first < end; first += run) {
        double weights = 0;
        double rewards = 0;
        for (State state = first; state < std::min(end, first + run); ++state) {
            const double weight = m_result[state];
            const double change = std::abs(weight - m_iterate[state]);
            weights += weight;
            sums.change += change;
            sums.isFilling |= steadyShare * weight > m_iterate[state] + deepestBottleneck;
            if (goal.rewards.empty()) {
                sums.largestRelativeChange = std::max(sums.largestRelativeChange, change / (weight + goal.resolution));
                continue;
            }
            const double size = std::abs(goal.rewards[state]);
            rewards += goal.rewards[state] * weight;
            sums.magnitude += size * weight;
            sums.rewardChange += size * change;
            sums.largestReward = std::max(sums.largestReward, size);
        }
        sums.weight += weights;
        sums.reward += rewards;
    }
    return sums;
}

void Iteration::read(const Goal& goal, const std::vector<Sums>& parts) {
    Sums all;
    for (const Sums& part : parts) {
        all.weight += part.weight;
        all.reward += part.reward;
        all.change += part.change;
        all.isFilling |= part.isFilling;
        all.magnitude += part.magnitude;
        all.rewardChange += part.rewardChange;
        all.largestReward = std::max(all.largestReward, part.largestReward);
        all.largestRelativeChange = std::max(all.largestRelativeChange, part.largestRelativeChange);
    }
    const auto total = double(all.weight);
    const bool hasRewards = all.magnitude > 0;
    const double ofGoal = hasRewards ? all.rewardChange / all.magnitude : all.largestRelativeChange;
    const double resolution = hasRewards ? all.magnitude / total / all.largestReward : goal.resolution;
    m_reading = {.total = total,
                 .mean = double(all.reward / all.weight),
                 .magnitude = all.magnitude / total,
                 .resolution = resolution > 0 ? resolution : 1,
                 .residual = std::max({all.change / total, ofGoal, roundoff}),
                 .isFilling = all.isFilling};
}

void Iteration::inspect(const Goal& goal, Anderson* anderson) {
    std::vector<Sums> sums(std::size_t(m_parts.count()));
    m_parts.run([&](int part, State begin, State end) {
        sums[std::size_t(part)] = add(goal, begin, end);
        if (anderson)
            anderson->observe(part, begin, end, m_iterate, m_result);
    });
    read(goal, sums);
}

void Iteration::step(const Goal& goal, Anderson* anderson, const Job& job) {
    m_sweeps.sweep(m_iterate, m_result, job);
    if (m_aggregation)
        m_correction = m_aggregation->correct(m_result, job);
    inspect(goal, anderson);
    ++m_steps;
    report(job);
}

void Iteration::report(const Job& job) const {
    if (!job.wantsProgress())
        return;
    const double error = std::min(relativeError(), 1.0);
    job.report(Tr::tr("Solving %1 states: step %2, error about %3")
                   .arg(QString::number(m_chain.size()), QString::number(m_steps), roundedText(error, 1)),
               std::min(std::abs(std::log(error) / std::log(m_tolerance)), 1.0));
}

// The latest mean is far better than those of some steps ago, so it shows how wrong they were for their residuals.
void Iteration::learnAmplification(std::span<const Reading> history) {
    if (m_reading.magnitude == 0)
        return;
    constexpr double linearRange = 1e-4;
    for (const Reading& earlier : history) {
        const double error = std::abs(earlier.mean - m_reading.mean) / m_reading.magnitude;
        if (earlier.residual > noiseLevel && earlier.residual < linearRange)
            m_amplification = std::max(m_amplification, error / earlier.residual);
    }
}

double Iteration::relativeError() const {
    const double safety = m_aggregation ? 32 : 8; // a stiff chain has many slow modes, and some show late
    return safety * std::max(m_amplification, m_leastAmplification) * m_reading.residual + m_correction.error;
}

bool Iteration::reviseWells(const Job& job) {
    constexpr int mostRevisions = 12; // a group on the verge of being a well may come and go, and either way is sound
    if (m_wellRevisions == mostRevisions)
        return false;
    // Once aggregation is needed at all, shallow wells cost little more, and leave only fast modes to the sweeps.
    constexpr double shallowWellLeak = 1e-2;
    Wells wells = findWells(m_chain, m_result, m_aggregation ? shallowWellLeak : deepWellLeak, {}, job);
    if (wells.count > 1 && !m_aggregation)
        wells = findWells(m_chain, m_result, shallowWellLeak, {}, job);
    constexpr double jumpsPerStep = 16; // a sweep carries weight along a whole path of forward arcs
    m_leastAmplification = 1 / (jumpsPerStep * wells.slowestLeak);
    if (wells.count == 1 || (m_aggregation && m_aggregation->wells().of == wells.of))
        return false;
    m_aggregation.emplace(m_chain, std::move(wells), m_tolerance / 10, job);
    m_amplification = 1;
    ++m_wellRevisions;
    return true;
}

void Iteration::prepareStep(Run& run) {
    constexpr std::size_t plainSteps = 2; // while the weights find their orders of magnitude
    constexpr double growingShares = 0.02;
    if (m_correction.imbalance >= growingShares) {
        run.firstSteady = run.history.size();
        m_amplification = 1;
    }
    // Acceleration takes what grows steadily to be on its way from 0, and would lead it back there.
    const bool accelerates = run.history.size() >= plainSteps && m_correction.imbalance < growingShares &&
                             !(meetsGoal() && m_reading.isFilling);
    const bool isOffScale =
        std::abs(std::log10(m_reading.resolution / run.resolution)) > 2 || std::abs(std::log10(m_reading.total)) > 1;
    if (!accelerates || isOffScale)
        run.anderson.reset();

    if (run.anderson) {
        run.anderson->advance(m_iterate, m_result);
        if (m_reading.residual > noiseLevel)
            m_amplification = std::max(m_amplification, run.anderson->amplification());
        return;
    }
    normalize();
    run.resolution = m_reading.resolution;
    if (accelerates)
        run.anderson.emplace(m_parts, m_iterate, run.resolution);
}

bool Iteration::refine(const Goal& goal, int steps, const Job& job) {
    if (m_isSettled) {
        // The amplification was learnt on another goal, and this one may lie in slower states.
        constexpr double margin = 4;
        inspect(goal, nullptr);
        if (margin * relativeError() <= m_tolerance)
            return true;
    }
    m_isSettled = false;
    Run run;
    for (int done = 0; done < steps; ++done) {
        prepareStep(run);
        step(goal, run.anderson ? &*run.anderson : nullptr, job);
        run.history.push_back(m_reading);
        if (meetsGoal())
            learnAmplification(std::span(run.history).subspan(run.firstSteady));

        constexpr std::size_t fewestSteps = 8; // to learn the amplification from
        const bool hasConverged =
            run.history.size() >= run.firstSteady + fewestSteps && meetsGoal() && !m_reading.isFilling;
        if (!hasConverged && !run.hasStalled())
            continue;
        if (hasConverged && run.hasCheckedWells)
            return m_isSettled = true;
        run.anderson.reset();
        run.hasCheckedWells = hasConverged;
        if (reviseWells(job))
            run = Run();
        else if (hasConverged && meetsGoal())
            return m_isSettled = true;
        if (!hasConverged)
            m_sweeps.sweepBothWays();
    }
    return false;
}

double Iteration::statedError() const {
    // Far below the tolerance the estimate rests on residuals that are mostly rounding, so it claims no such accuracy.
    return std::max(relativeError(), m_tolerance / 4);
}

Estimate Iteration::origin() const {
    return {.errorKind = ErrorKind::Estimate,
            .method = m_aggregation ? Tr::tr("Gauss-Seidel with aggregation")
                                    : Tr::tr("Gauss-Seidel with Anderson acceleration"),
            .size = m_chain.size()};
}

Estimate Iteration::mean() const {
    Estimate estimate = origin();
    estimate.value = m_reading.mean;
    estimate.error = statedError() * m_reading.magnitude;
    // The floor under the weights is all that is known of the states that rest on it.
    if (m_reading.magnitude > 0)
        estimate.error += m_reading.magnitude / m_reading.resolution * GaussSeidel::smallestWeight * m_chain.size();
    return estimate;
}

Solution Iteration::solution(double resolution) const {
    Solution solution{m_result, statedError(), statedError() * resolution, origin()};
    for (double& value : solution.values)
        value /= m_reading.total;
    return solution;
}

} // namespace nines::markov
