#include "core/markov/wells.h"

#include <numeric>
#include <utility>

namespace nines::markov {
namespace {

/// The flow of probability that starts in a group of states.
struct Traffic {
    double inside = 0;
    double leaving = 0;
    double strongest = 0; ///< along one leaving arc
    State drain = noState;
};

std::vector<Traffic> measureTraffic(const Chain& chain, std::span<const double> weights, const StateSet& ignored,
                                    const Wells& groups, const Job& job) {
    std::vector<Traffic> traffic(groups.count);
    const double* rates = chain.rates().data();
    const State* groupOf = groups.of.data();
    for (State to = 0; to < chain.size(); ++to) {
        if (!ignored.empty() && ignored[to])
            continue;
        job.checkpoint();
        const State group = groupOf[to];
        double inside = 0;
        chain.graph().forEachArcInto(to, [&](State from, RateIndex rate) {
            const double flow = weights[from] * rates[rate];
            if (groupOf[from] == group) {
                inside += flow;
                return;
            }
            Traffic& source = traffic[groupOf[from]];
            source.leaving += flow;
            source.drain = flow >= source.strongest ? group : source.drain;
            source.strongest = std::max(source.strongest, flow);
        });
        traffic[group].inside += inside;
    }
    return traffic;
}

/// Joins each group that is easily left to the one that its strongest arc leads to. Returns whether there was any.
bool joinLeakyGroups(const std::vector<Traffic>& traffic, Wells& groups) {
    std::vector<State> parent(groups.count);
    std::iota(parent.begin(), parent.end(), 0);
    const auto rootOf = [&](State group) {
        while (parent[group] != group)
            group = parent[group] = parent[parent[group]];
        return group;
    };

    constexpr double leakOfAWell = 1e-4;
    for (State group = 0; group < groups.count; ++group) {
        const Traffic& flows = traffic[group];
        if (flows.drain == noState || flows.leaving < leakOfAWell * flows.inside)
            continue;
        const State first = rootOf(group);
        const State second = rootOf(flows.drain);
        parent[std::max(first, second)] = std::min(first, second);
    }

    // A parent comes before its children, so it has its new number by the time that they ask for it.
    State count = 0;
    for (State group = 0; group < groups.count; ++group)
        parent[group] = parent[group] == group ? count++ : parent[parent[group]];
    for (State& group : groups.of)
        group = parent[group];
    return std::exchange(groups.count, count) != count;
}

} // namespace

// As in Borůvka's algorithm, each round at least halves the number of groups that are no wells.
Wells findWells(const Chain& chain, std::span<const double> weights, const StateSet& ignored, const Job& job) {
    Wells groups{chain.size(), std::vector<State>(chain.size())};
    std::iota(groups.of.begin(), groups.of.end(), 0);
    bool hasChanged = true;
    while (hasChanged && groups.count > 1)
        hasChanged = joinLeakyGroups(measureTraffic(chain, weights, ignored, groups, job), groups);
    return groups;
}

} // namespace nines::markov
