#include "core/numerics/markov/multilevel/coarsening.h"

#include "core/support/contract.h"

#include <Eigen/Core>

#include <algorithm>
#include <numeric>

namespace nines::markov {
namespace {

constexpr std::uint32_t noArc = std::numeric_limits<std::uint32_t>::max();
/// Sums that nobody reads. They are several, so that one addition need not wait for the last.
constexpr std::uint32_t spareLinks = 8;

void setAll(Vector& values, std::size_t size, double value) {
    values.resize(size);
    Eigen::Map<Eigen::ArrayXd>(values.data(), Eigen::Index(size)).setConstant(value);
}

/// Cuts the graph in which each state points to one other, or to none, into shallow trees.
class TreeCutter {
public:
    explicit TreeCutter(const Array<State>& targets)
        : m_targets(targets), m_waiting(targets.size(), 0), m_heights(targets.size(), 0),
          m_parents(targets.size(), noState) {
        for (const State target : targets) {
            if (target != noState)
                ++m_waiting[target];
        }
    }

    /// The parent of each state. A root is its own.
    Array<State> cut() {
        const auto size = State(m_targets.size());
        for (State state = 0; state < size; ++state)
            climbFrom(state);
        // Only cycles are left. Each is opened at its first state, which a search found first and is likely to be
        // heavy.
        for (State state = 0; state < size; ++state) {
            if (m_parents[state] != noState)
                continue;
            const State next = m_targets[state];
            m_parents[state] = state;
            --m_waiting[next];
            climbFrom(next);
            if (m_heights[state] == 0)
                m_parents[state] = next;
        }
        return std::move(m_parents);
    }

private:
    void climbFrom(State state) {
        constexpr int tallest = 2;
        while (m_parents[state] == noState && m_waiting[state] == 0) {
            const State target = m_targets[state];
            if (target == noState) {
                // States that lead nowhere affect no other, so those that would stay alone may all be one.
                m_deadEnd = m_deadEnd == noState && m_heights[state] == 0 ? state : m_deadEnd;
                m_parents[state] = m_heights[state] == 0 ? m_deadEnd : state;
                return;
            }
            const bool isRoot = m_heights[state] == tallest;
            m_parents[state] = isRoot ? state : target;
            if (!isRoot)
                m_heights[target] = std::max(m_heights[target], m_heights[state] + 1);
            --m_waiting[target];
            state = target;
        }
    }

    const Array<State>& m_targets;
    Array<State> m_waiting; ///< how many of the states that point to each one have no parent yet
    Array<int> m_heights;
    Array<State> m_parents;
    State m_deadEnd = noState;
};

} // namespace

Coarsening::Coarsening(const Level& fine, Level& coarse, const Job& job)
    : m_fastestArcs(fine.size(), noArc), m_aggregates(fine.size(), noState) {
    Array<State> targets(fine.size(), noState);
    Vector fastest(fine.size(), 0.0);
    for (State state = 0; state < fine.size(); ++state) {
        job.checkpoint();
        for (std::uint32_t arc = fine.offsets[state]; arc < fine.offsets[state + 1]; ++arc) {
            if (const State from = fine.origins[arc]; fine.rates[arc] > fastest[from]) {
                fastest[from] = fine.rates[arc];
                m_fastestArcs[from] = arc;
                targets[from] = state;
            }
        }
    }

    // Aggregates are numbered by their first states, so that sweeps keep their direction.
    const Array<State> parents = TreeCutter(targets).cut();
    State count = 0;
    for (State state = 0; state < fine.size(); ++state) {
        State root = state;
        while (parents[root] != root)
            root = parents[root];
        if (m_aggregates[root] == noState)
            m_aggregates[root] = count++;
        m_aggregates[state] = m_aggregates[root];
    }
    NINES_ENSURES(count <= fine.size() / 2 + 1);
    link(fine, count, coarse, job);
}

void Coarsening::link(const Level& fine, State count, Level& coarse, const Job& job) {
    Array<State> ends(std::size_t(count) + 1, 0);
    for (const State aggregate : m_aggregates)
        ++ends[aggregate + 1];
    std::partial_sum(ends.begin(), ends.end(), ends.begin());
    Array<State> members(fine.size());
    for (State state = 0; state < fine.size(); ++state)
        members[ends[m_aggregates[state]]++] = state;

    coarse = {};
    coarse.origins.reserve(fine.origins.size());
    m_links.assign(fine.origins.size(), noArc);
    Array<std::uint32_t> linkFrom(count, noArc); // stale if it lies before the current row
    State member = 0;
    for (State aggregate = 0; aggregate < count; ++aggregate) {
        job.checkpoint();
        const auto rowBegin = std::uint32_t(coarse.origins.size());
        coarse.offsets.push_back(rowBegin);
        for (; member < ends[aggregate]; ++member) {
            for (std::uint32_t arc = fine.offsets[members[member]]; arc < fine.offsets[members[member] + 1]; ++arc) {
                const State source = m_aggregates[fine.origins[arc]];
                if (source == aggregate)
                    continue;
                if (linkFrom[source] == noArc || linkFrom[source] < rowBegin) {
                    linkFrom[source] = std::uint32_t(coarse.origins.size());
                    coarse.origins.push_back(source);
                }
                m_links[arc] = linkFrom[source];
            }
        }
    }
    coarse.offsets.push_back(std::uint32_t(coarse.origins.size()));
    for (std::uint32_t arc = 0; arc < m_links.size(); ++arc)
        m_links[arc] = std::min(m_links[arc], coarse.offsets.back() + arc % spareLinks);
}

bool Coarsening::suits(const Level& fine) const {
    constexpr double slack = 3; // or ties would be broken anew by every rounding
    for (std::size_t arc = 0; arc < fine.origins.size(); ++arc) {
        if (fine.rates[arc] > slack * fine.rates[m_fastestArcs[fine.origins[arc]]])
            return false;
    }
    return true;
}

void Coarsening::aggregate(Level& fine, Level& coarse) const {
    for (Vector* sums : {&coarse.weights, &coarse.sources, &coarse.leaks})
        setAll(*sums, coarse.size(), 0);
    for (State state = 0; state < fine.size(); ++state)
        coarse.weights[m_aggregates[state]] += fine.weights[state];
    for (State state = 0; state < fine.size(); ++state) {
        const State aggregate = m_aggregates[state];
        const double share = fine.weights[state] /= coarse.weights[aggregate];
        coarse.sources[aggregate] += fine.sources[state];
        coarse.leaks[aggregate] += share * fine.leaks[state];
    }
    constexpr double slowestRate = 1e-300; // an arc must not vanish by underflow
    setAll(coarse.rates, coarse.origins.size() + spareLinks, slowestRate);
    for (std::size_t arc = 0; arc < m_links.size(); ++arc)
        coarse.rates[m_links[arc]] += fine.weights[fine.origins[arc]] * fine.rates[arc];
    coarse.findHoldingTimes();
}

void Coarsening::disaggregate(const Level& coarse, Level& fine) const {
    for (State state = 0; state < fine.size(); ++state)
        fine.weights[state] *= coarse.weights[m_aggregates[state]];
}

} // namespace nines::markov
