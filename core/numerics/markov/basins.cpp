#include "core/numerics/markov/basins.h"

#include "core/numerics/markov/partition.h"

#include <numeric>

namespace nines::markov {
namespace {

/// The flow of probability that starts in a group of states.
struct Traffic {
    double inside = 0;
    double entering = 0;
    double leaving = 0;
    double strongest = 0; ///< along one leaving arc
    State drain = noState;

    void addLeaving(double total, double largest, State target) {
        leaving += total;
        drain = largest >= strongest ? target : drain;
        strongest = std::max(strongest, largest);
    }

    /// A basin that an iteration has hardly begun to fill still leaks too much to look like one, but it gains weight.
    bool isOfABasin(double leakOfABasin) const {
        constexpr double leakWhileFilling = 0.03;
        constexpr double gainWhileFilling = 1.01;
        return leaving < (entering > gainWhileFilling * leaving ? leakWhileFilling : leakOfABasin) * inside;
    }
};

class BasinSearch {
public:
    BasinSearch(const Chain& chain, std::span<const double> weights, double leak, const StateSet& ignored,
                const Job& job)
        : m_chain(chain), m_weights(weights.data()), m_rates(chain.rates().data()), m_leak(leak), m_ignored(ignored),
          m_job(job), m_parts(Partition::forSums(chain.size(), chain.graph().arcCount(), 2)),
          m_groups{chain.size(), std::vector<State>(chain.size())} {
        std::iota(m_groups.of.begin(), m_groups.of.end(), 0);
    }

    // As in Borůvka's algorithm, each round at least halves the number of groups that are no basins.
    Basins run() {
        join(findLikeliestJumps());
        for (State before = noState; m_groups.count > 1 && m_groups.count != before;) {
            before = m_groups.count;
            join(findDrains());
        }
        return std::move(m_groups);
    }

private:
    bool counts(State state) const {
        if (state % 1024 == 0)
            m_job.checkpoint();
        return m_ignored.empty() || !m_ignored[state];
    }

    /// What `findDrains` gives while each state is a group, in a fraction of the memory.
    std::vector<State> findLikeliestJumps() const {
        std::vector<State> targets(m_chain.size(), noState);
        Vector fastest(m_chain.size(), 0.0);
        for (State state = 0; state < m_chain.size(); ++state) {
            if (!counts(state))
                continue;
            m_chain.graph().forEachArcInto(state, [&](State from, RateIndex rate) {
                const State isFaster = m_rates[rate] > fastest[from] ? noState : 0; // a mask: a branch would mispredict
                targets[from] = (state & isFaster) | (targets[from] & ~isFaster);
                fastest[from] = std::max(fastest[from], m_rates[rate]);
            });
        }
        return targets;
    }

    std::vector<Traffic> measureTraffic(State begin, State end) const {
        std::vector<Traffic> traffic(m_groups.count);
        const State* groupOf = m_groups.of.data();
        for (State state = begin; state < end; ++state) {
            if (!counts(state))
                continue;
            const State group = groupOf[state];
            double inside = 0;
            double entering = 0;
            m_chain.graph().forEachArcInto(state, [&](State from, RateIndex rate) {
                const double flow = m_weights[from] * m_rates[rate];
                if (groupOf[from] == group) {
                    inside += flow;
                } else {
                    entering += flow;
                    traffic[groupOf[from]].addLeaving(flow, flow, group);
                }
            });
            traffic[group].inside += inside;
            traffic[group].entering += entering;
        }
        return traffic;
    }

    /// For each group that is easily left, the one that its strongest arc leads to.
    std::vector<State> findDrains() {
        std::vector<std::vector<Traffic>> parts(std::size_t(m_parts.count()));
        m_parts.run([&](int part, State begin, State end) { parts[std::size_t(part)] = measureTraffic(begin, end); });
        std::vector<State> drains(m_groups.count);
        for (State group = 0; group < m_groups.count; ++group) {
            Traffic total;
            for (const std::vector<Traffic>& part : parts) {
                total.inside += part[group].inside;
                total.entering += part[group].entering;
                if (part[group].drain != noState)
                    total.addLeaving(part[group].leaving, part[group].strongest, part[group].drain);
            }
            drains[group] = total.isOfABasin(m_leak) ? noState : total.drain;
            if (drains[group] != noState && total.leaving < m_groups.slowestLeak * total.inside)
                m_groups.slowestLeak = total.leaving / total.inside;
        }
        return drains;
    }

    /// Joins each group to its partner, if it has one.
    void join(const std::vector<State>& partners) {
        std::vector<State> parent(m_groups.count);
        std::iota(parent.begin(), parent.end(), 0);
        const auto rootOf = [&](State group) {
            while (parent[group] != group)
                group = parent[group] = parent[parent[group]];
            return group;
        };
        for (State group = 0; group < m_groups.count; ++group) {
            if (partners[group] == noState)
                continue;
            if (group % 1024 == 0)
                m_job.checkpoint();
            const State first = rootOf(group);
            const State second = rootOf(partners[group]);
            parent[std::max(first, second)] = std::min(first, second);
        }

        // A parent comes before its children, so it has its new number by the time that they ask for it.
        State count = 0;
        for (State group = 0; group < m_groups.count; ++group)
            parent[group] = parent[group] == group ? count++ : parent[parent[group]];
        for (State& group : m_groups.of)
            group = parent[group];
        m_groups.count = count;
    }

    const Chain& m_chain;
    const double* m_weights;
    const double* m_rates;
    double m_leak;
    const StateSet& m_ignored;
    const Job& m_job;
    Partition m_parts;
    Basins m_groups;
};

} // namespace

Basins findBasins(const Chain& chain, std::span<const double> weights, double leak, const StateSet& ignored,
                  const Job& job) {
    return BasinSearch(chain, weights, leak, ignored, job).run();
}

} // namespace nines::markov
