#include "core/numerics/markov/multilevel/multilevel.h"

#include "core/numerics/markov/partition.h"
#include "core/numerics/markov/steady/gauss_seidel.h"
#include "core/support/contract.h"
#include "core/support/estimate.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace nines::markov {
namespace {

/// Each level halves the states at least, so references to levels stay valid in a vector with this capacity.
constexpr std::size_t mostLevels = 34;

/// Whether a set with this weight and rate of leaving hangs on flows that the floor under the weights has distorted.
bool isCutOff(double weight, double exitRate) {
    constexpr double nearTheFloor = 1e30 * GaussSeidel::smallestWeight;
    return weight * exitRate < nearTheFloor && weight > roundoff && weight < 1 - roundoff;
}

/// State reduction of a full matrix of rates. Each column is left as the flows into its state, and the diagonal as the
/// rate out of it, once all later states are gone.
void reduceInPlace(double* matrix, std::size_t size) {
    for (std::size_t k = size - 1; k > 0; --k) {
        double* __restrict pivot = matrix + k * size;
        const double exit = pivot[k] = std::max(std::accumulate(pivot, pivot + k, 0.0), 1e-300);
        for (std::size_t j = 0; j < k; ++j)
            pivot[j] /= exit;
        for (std::size_t i = 0; i < k; ++i) {
            double* __restrict row = matrix + i * size;
            const double rate = row[k];
            for (std::size_t j = 0; j < k && rate > 0; ++j)
                row[j] += rate * pivot[j];
        }
    }
}

} // namespace

Multilevel::Multilevel(const Chain& chain, const Job& job)
    : m_coarsestSize(State(std::clamp(std::cbrt(2.0 * double(chain.graph().arcCount())), 12.0, 200.0))) {
    m_levels.reserve(mostLevels);
    m_levels.push_back(levelOf(chain, job));
    m_levels.front().findHoldingTimes();
}

void Multilevel::setLeaks(Vector leaks) {
    NINES_EXPECTS(leaks.size() == m_levels.front().size() && std::ranges::min(leaks) > 0);
    m_isClosed = false;
    m_levels.front().leaks = std::move(leaks);
    m_levels.front().findHoldingTimes();
}

Multilevel::Report Multilevel::cycle(Vector& weights, const Job& job) {
    NINES_EXPECTS(weights.size() == m_levels.front().size());
    Report report;
    m_levels.front().weights = std::move(weights);
    Partition(1, 0).run([&](int /*part*/, State /*begin*/, State /*end*/) { descend(0, report, job); });
    weights = std::move(m_levels.front().weights);
    return report;
}

void Multilevel::descend(std::size_t depth, Report& report, const Job& job) {
    job.checkpoint();
    Level& level = m_levels[depth];
    if (level.size() <= m_coarsestSize) {
        solveCoarsest(level, report);
        return;
    }
    level.sweepForwards();
    if (depth == m_coarsenings.size()) {
        Level coarse;
        m_coarsenings.emplace_back(level, coarse, job);
        m_levels.push_back(std::move(coarse));
    }
    Level& coarse = m_levels[depth + 1];
    m_coarsenings[depth].aggregate(level, coarse);
    for (State state = 0; m_isClosed && state < coarse.size(); ++state)
        report.hasLostAFlow |= isCutOff(coarse.weights[state], 1 / coarse.holdingTimes[state]);
    descend(depth + 1, report, job);
    m_coarsenings[depth].disaggregate(coarse, level);
    level.sweepBackwards();
    if (depth == 0)
        level.sweepForwards(); // saves a quarter of the cycles; on the coarse levels it saves none
}

// An open system is closed by a state 0 of weight 1, which all leaks lead to and all sources come from.
void Multilevel::solveCoarsest(Level& level, Report& report) {
    const std::size_t first = m_isClosed ? 0 : 1;
    const std::size_t size = level.size() + first;
    m_matrix.assign(size * size, 0.0);
    for (State state = 0; state < level.size(); ++state) {
        for (std::uint32_t arc = level.offsets[state]; arc < level.offsets[state + 1]; ++arc)
            m_matrix[(level.origins[arc] + first) * size + state + first] += level.rates[arc];
        m_matrix[state + first] += level.sources[state];
        m_matrix[(state + first) * size] += level.leaks[state];
    }
    reduceInPlace(m_matrix.data(), size);

    std::vector<double> weights(size, 1.0);
    for (std::size_t k = 1; k < size; ++k) {
        double inflow = 0;
        for (std::size_t i = 0; i < k; ++i)
            inflow += weights[i] * m_matrix[i * size + k];
        const double exit = m_matrix[k * size + k];
        const bool isHeaviest = m_isClosed && inflow > exit; // the others are scaled down instead, lest it overflow
        for (std::size_t i = 0; isHeaviest && i < k; ++i)
            weights[i] *= exit / inflow;
        weights[k] = isHeaviest ? 1 : inflow / exit;
    }

    const double total = m_isClosed ? std::accumulate(weights.begin(), weights.end(), 0.0) : 1;
    const double before = std::accumulate(level.weights.begin(), level.weights.end(), 0.0);
    for (State state = 0; state < level.size(); ++state) {
        const double weight = std::max(weights[state + first] / total, GaussSeidel::smallestWeight);
        if (m_isClosed && weight > GaussSeidel::faintestWeight)
            report.imbalance = std::max(report.imbalance, std::abs(weight * before / level.weights[state] - 1));
        report.hasLostAFlow |= m_isClosed && state > 0 && isCutOff(weight, m_matrix[state * (size + 1)]);
        level.weights[state] = weight;
    }
}

void Multilevel::damp(const Vector& before, Vector& after) {
    for (std::size_t state = 0; state < after.size(); ++state)
        after[state] = std::sqrt(before[state]) * std::sqrt(after[state]);
}

bool Multilevel::reviseAggregates() {
    for (std::size_t depth = 1; depth < m_coarsenings.size(); ++depth) {
        if (!m_coarsenings[depth].suits(m_levels[depth])) {
            m_coarsenings.erase(m_coarsenings.begin() + std::ptrdiff_t(depth), m_coarsenings.end());
            m_levels.resize(depth + 1);
            return true;
        }
    }
    return false;
}

} // namespace nines::markov
