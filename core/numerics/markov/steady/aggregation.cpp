#include "core/numerics/markov/steady/aggregation.h"

#include "core/numerics/markov/steady/gauss_seidel.h"
#include "core/support/tr.h"

#include <algorithm>
#include <numeric>

namespace nines::markov {

Aggregation::Aggregation(const Chain& chain, Basins basins, double tolerance, const Job& job)
    : m_chain(chain), m_basins(std::move(basins)), m_tolerance(tolerance) {
    std::vector<std::vector<State>> members(m_basins.count);
    for (State state = 0; state < chain.size(); ++state)
        members[m_basins.of[state]].push_back(state);

    std::vector<RateIndex> rowEnds;
    std::vector<RateIndex> linkFrom(m_basins.count, noState);
    for (State basin = 0; basin < m_basins.count; ++basin) {
        const auto rowBegin = RateIndex(m_linkSources.size());
        for (const State state : members[basin]) {
            job.checkpoint();
            chain.graph().forEachArcInto(state, [&](State from, RateIndex rate) {
                const State source = m_basins.of[from];
                if (source == basin)
                    return;
                if (linkFrom[source] == noState || linkFrom[source] < rowBegin) {
                    linkFrom[source] = RateIndex(m_linkSources.size());
                    m_linkSources.push_back(source);
                }
                m_crossings.push_back({from, rate, linkFrom[source]});
            });
        }
        rowEnds.push_back(RateIndex(m_linkSources.size()));
    }
    job.requireMemory(chain.footprint() + m_crossings.size() * sizeof(Crossing), Tr::tr("the steady state"));

    const auto graph = std::make_shared<Graph>(m_basins.count, m_linkSources.size(), m_linkSources.size());
    RateIndex link = 0;
    for (const RateIndex end : rowEnds) {
        for (; link < end; ++link)
            graph->addArc(m_linkSources[link], link);
        graph->endRow();
    }
    m_graph = graph;
}

Aggregation::Correction Aggregation::correct(Vector& weights, const Job& job) {
    // Rounding errors in these sums would be a noise that the iteration could never get below.
    std::vector<long double> masses(m_basins.count);
    std::vector<long double> flows(m_linkSources.size());
    for (State state = 0; state < m_chain.size(); ++state)
        masses[m_basins.of[state]] += weights[state];
    for (const Crossing& crossing : m_crossings)
        flows[crossing.link] += static_cast<long double>(weights[crossing.from]) * m_chain.rates()[crossing.rate];

    std::vector<double> rates(flows.size());
    std::vector<long double> leaving(m_basins.count);
    for (std::size_t link = 0; link < flows.size(); ++link) {
        rates[link] = std::max(double(flows[link] / masses[m_linkSources[link]]), std::numeric_limits<double>::min());
        leaving[m_linkSources[link]] += flows[link];
    }
    const Solution shares = Stationary(Chain(m_graph, std::move(rates)), &m_warmStart, m_tolerance)
                                .distribution(GaussSeidel::smallestWeight, job.quiet());

    const long double total = std::accumulate(masses.begin(), masses.end(), 0.0L);
    std::vector<double> factors(m_basins.count);
    Correction correction{.error = shares.relativeError};
    for (State basin = 0; basin < m_basins.count; ++basin) {
        factors[basin] = double(shares.values[basin] * total / masses[basin]);
        constexpr double nearTheFloor = 1e30 * GaussSeidel::smallestWeight;
        if (leaving[basin] > nearTheFloor)
            correction.imbalance = std::max(correction.imbalance, std::abs(factors[basin] - 1));
        else if (shares.values[basin] > roundoff && shares.values[basin] < 1 - roundoff)
            correction.error = infinity;
    }
    for (State state = 0; state < m_chain.size(); ++state)
        weights[state] = std::max(weights[state] * factors[m_basins.of[state]], GaussSeidel::smallestWeight);
    return correction;
}

} // namespace nines::markov
