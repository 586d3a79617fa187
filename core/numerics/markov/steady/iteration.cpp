#include "core/numerics/markov/steady/iteration.h"

#include "core/numerics/markov/steady/anderson.h"
#include "core/support/contract.h"
#include "core/support/numbers.h"
#include "core/support/tr.h"

#include <Eigen/Core>

#include <cmath>
#include <numeric>

namespace nines::markov {
namespace {

/// Residuals below this are mostly rounding, and say nothing about how the iteration converges.
constexpr double noiseLevel = 1e-14;
/// A set on the verge of being a basin or an aggregate may come and go, and either way is sound.
constexpr int mostRevisions = 12;

/// Whether multilevel aggregation takes so little time to set up that it is the first remedy, and not the last.
bool isQuickToCoarsen(const Chain& chain) {
    return chain.graph().arcCount() < 4'000'000;
}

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

/// The steps since the goal or the method last changed.
struct Iteration::Run {
    static constexpr std::size_t patience = 30;

    std::optional<Anderson> anderson;
    double resolution = 1; ///< that the acceleration was set up for
    std::vector<Reading> history;
    std::size_t firstSteady = 0; ///< the step from which the shares of the aggregates were about right
    std::size_t nextLook = patience + 1;
    bool coversSlowModes = false; ///< as was checked with converged weights

    std::span<const Reading> steadyHistory() const { return std::span(history).subspan(firstSteady); }
    bool canTellAmplification() const { return steadyHistory().size() >= 8; }

    /// Says so ever more seldom, since each look for the cause costs several steps.
    bool hasStalled() {
        if (history.size() < nextLook || history.back().residual < history[history.size() - patience].residual / 10)
            return false;
        nextLook = 2 * history.size();
        return true;
    }
};

Iteration::Iteration(const Chain& chain, const WarmStart::Entry* last, double tolerance, const Job& job)
    : m_chain(chain), m_tolerance(tolerance), m_parts(Partition::forSums(chain.size(), chain.graph().arcCount())),
      m_sweeps(chain, job) {
    NINES_EXPECTS(chain.size() > 1 && tolerance > 0 && (!last || last->weights.size() == chain.size()));
    job.requireMemory(bytesForSweeps(), Tr::tr("the steady state of %1 states").arg(chain.size()));
    m_result = last ? last->weights : m_sweeps.guess(job);
    m_amplification = last ? last->amplification : 1;
    m_iterate.resize(m_result.size());
    normalize();
}

std::size_t Iteration::bytesForSweeps() const {
    constexpr std::size_t vectors = 6; // three of weights, the holding times, the rewards and the warm start
    return m_chain.footprint() + m_chain.size() * (vectors * sizeof(double) + Anderson::bytesPerState);
}

Iteration::Method Iteration::method() const {
    NINES_INVARIANT(!(m_aggregation && m_multilevel));
    return m_multilevel ? Method::Multilevel : m_aggregation ? Method::TwoLevels : Method::Sweeps;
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

    Sums sums;
    constexpr State length = 256; // short pieces are summed in doubles, and only their sums in the slower wide type
    for (State first = begin; first < end; first += length) {
        const auto pieceOf = [&](const double* values) {
            return Eigen::Map<const Eigen::ArrayXd>(values + first, std::min(length, end - first));
        };
        const auto weights = pieceOf(m_result.data());
        const auto before = pieceOf(m_iterate.data());
        const auto changes = (weights - before).abs();
        sums.weight += weights.sum();
        sums.change += changes.sum();
        sums.isFilling = sums.isFilling || (steadyShare * weights - before).maxCoeff() > GaussSeidel::faintestWeight;
        if (goal.rewards.empty()) {
            const double largest = (changes / (weights + goal.resolution)).maxCoeff();
            sums.largestRelativeChange = std::max(sums.largestRelativeChange, largest);
            continue;
        }
        const auto rewards = pieceOf(goal.rewards.data());
        sums.reward += (rewards * weights).sum();
        sums.magnitude += (rewards.abs() * weights).sum();
        sums.rewardChange += (rewards.abs() * changes).sum();
        sums.largestReward = std::max(sums.largestReward, rewards.abs().maxCoeff());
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
    switch (method()) {
    case Method::Sweeps: m_sweeps.sweep(m_iterate, m_result, job); break;
    case Method::TwoLevels:
        m_sweeps.sweep(m_iterate, m_result, job);
        m_correction = m_aggregation->correct(m_result, job);
        break;
    case Method::Multilevel: {
        m_result = m_iterate;
        const Multilevel::Report seen = m_multilevel->cycle(m_result, job);
        m_correction = {.imbalance = seen.imbalance, .error = seen.hasLostAFlow ? infinity : 0};
        break;
    }
    }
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
    const double safety = method() == Method::Sweeps ? 8 : 32; // a stiff chain has many slow modes, and some show late
    return safety * std::max(m_amplification, m_leastAmplification) * m_reading.residual + m_correction.error;
}

bool Iteration::turnToMultilevel(const Job& job) {
    NINES_EXPECTS(method() != Method::Multilevel);
    if (bytesForSweeps() + Multilevel::bytesFor(m_chain.graph()) > job.memoryLimit() / 4 * 3)
        return false;
    m_aggregation.reset();
    m_multilevel.emplace(m_chain, job);
    m_amplification = m_leastAmplification = 1;
    m_revisions = 0;
    return true;
}

bool Iteration::reviseAggregates() {
    NINES_EXPECTS(method() == Method::Multilevel);
    if (m_revisions == mostRevisions || !m_multilevel->reviseAggregates())
        return false;
    m_amplification = 1;
    ++m_revisions;
    return true;
}

bool Iteration::reviseBasins(const Job& job) {
    NINES_EXPECTS(method() != Method::Multilevel);
    if (m_revisions == mostRevisions)
        return false;
    // Once aggregation is needed at all, shallow basins cost little more, and leave only fast modes to the sweeps.
    constexpr double shallowBasinLeak = 1e-2;
    Basins basins = findBasins(m_chain, m_result, m_aggregation ? shallowBasinLeak : deepBasinLeak, {}, job);
    if (basins.count > 1 && isQuickToCoarsen(m_chain) && turnToMultilevel(job))
        return true;
    if (basins.count > 1 && !m_aggregation)
        basins = findBasins(m_chain, m_result, shallowBasinLeak, {}, job);
    constexpr double jumpsPerStep = 16; // a sweep carries weight along a whole path of forward arcs
    m_leastAmplification = 1 / (jumpsPerStep * basins.slowestLeak);
    if (basins.count == 1 || (m_aggregation && m_aggregation->basins().of == basins.of))
        return false;
    m_aggregation.emplace(m_chain, std::move(basins), m_tolerance / 10, job);
    m_amplification = 1;
    ++m_revisions;
    return true;
}

bool Iteration::coverSlowModes(const Job& job) {
    return method() == Method::Multilevel ? reviseAggregates() : reviseBasins(job);
}

bool Iteration::strengthen(const Job& job) {
    m_sweeps.sweepBothWays();
    const bool hasTriedLess = ++m_stalls > 1;
    if (method() != Method::Multilevel && (hasTriedLess || isQuickToCoarsen(m_chain)) && turnToMultilevel(job))
        return true;
    return coverSlowModes(job);
}

void Iteration::prepareStep(Run& run, const Job& job) {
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
    const bool isRestless = run.history.size() > Multilevel::undampedCycles && m_correction.imbalance >= growingShares;
    if (method() == Method::Multilevel && isRestless)
        Multilevel::damp(m_iterate, m_result);
    normalize();
    run.resolution = m_reading.resolution;
    constexpr double slowResidual = 1e-3;
    if (accelerates && method() == Method::Sweeps && m_reading.residual > slowResidual)
        m_sweeps.overRelax(m_iterate, job);
    if (accelerates)
        run.anderson.emplace(m_parts, m_iterate, run.resolution);
}

Iteration::Verdict Iteration::judge(Run& run) {
    run.history.push_back(m_reading);
    if (meetsGoal())
        learnAmplification(run.steadyHistory());
    if (run.canTellAmplification() && meetsGoal() && !m_reading.isFilling)
        return Verdict::Converged;
    return run.hasStalled() ? Verdict::Stalled : Verdict::Improving;
}

bool Iteration::refine(const Goal& goal, int steps, const Job& job) {
    NINES_EXPECTS(goal.rewards.empty() ? goal.resolution >= 0 : goal.rewards.size() == m_chain.size());
    if (m_isSettled) {
        // The amplification was learnt on another goal, and this one may lie in slower states.
        constexpr double margin = 4;
        inspect(goal, nullptr);
        m_isSettled = margin * relativeError() <= m_tolerance;
    }
    Run run;
    for (int done = 0; done < steps && !m_isSettled; ++done) {
        prepareStep(run, job);
        step(goal, run.anderson ? &*run.anderson : nullptr, job);
        switch (judge(run)) {
        case Verdict::Improving: break;
        case Verdict::Stalled:
            run.anderson.reset(); // what follows needs its memory
            run.coversSlowModes = false;
            if (strengthen(job))
                run = Run();
            break;
        case Verdict::Converged:
            run.anderson.reset();
            run.coversSlowModes = run.coversSlowModes || !coverSlowModes(job);
            if (!run.coversSlowModes)
                run = Run();
            m_isSettled = run.coversSlowModes && meetsGoal(); // the search may have raised the amplification
            break;
        }
    }
    NINES_ENSURES(!m_isSettled || meetsGoal());
    return m_isSettled;
}

double Iteration::statedError() const {
    // Far below the tolerance the estimate rests on residuals that are mostly rounding, so it claims no such accuracy.
    return std::max(relativeError(), m_tolerance / 4);
}

Estimate Iteration::origin() const {
    Estimate origin{.errorKind = ErrorKind::Estimate, .size = m_chain.size()};
    switch (method()) {
    case Method::Sweeps: origin.method = Tr::tr("Gauss-Seidel with Anderson acceleration"); break;
    case Method::TwoLevels: origin.method = Tr::tr("Gauss-Seidel with aggregation"); break;
    case Method::Multilevel: origin.method = Tr::tr("multilevel aggregation"); break;
    }
    return origin;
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
