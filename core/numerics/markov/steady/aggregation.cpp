#include "core/numerics/markov/steady/aggregation.h"

#include "core/numerics/markov/steady/gauss_seidel.h"
#include "core/support/tr.h"

#include <algorithm>
#include <numeric>

namespace nines::markov {

Aggregation::Aggregation(const Chain& chain, Wells wells, double tolerance, const Job& job)
    : m_chain(chain), m_wells(std::move(wells)), m_tolerance(tolerance) {
    std::vector<std::vector<State>> members(m_wells.count);
    for (State state = 0; state < chain.size(); ++state)
        members[m_wells.of[state]].push_back(state);

    std::vector<RateIndex> rowEnds;
    std::vector<RateIndex> linkFrom(m_wells.count, noState);
    for (State well = 0; well < m_wells.count; ++well) {
        const auto rowBegin = RateIndex(m_linkSources.size());
        for (const State state : members[well]) {
            job.checkpoint();
            chain.graph().forEachArcInto(state, [&](State from, RateIndex rate) {
                const State source = m_wells.of[from];
                if (source == well)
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

    const auto graph = std::make_shared<Graph>(m_wells.count, m_linkSources.size(), m_linkSources.size());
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
    std::vector<long double> masses(m_wells.count);
    std::vector<long double> flows(m_linkSources.size());
    for (State state = 0; state < m_chain.size(); ++state)
        masses[m_wells.of[state]] += weights[state];
    for (const Crossing& crossing : m_crossings)
        flows[crossing.link] += static_cast<long double>(weights[crossing.from]) * m_chain.rates()[crossing.rate];

    std::vector<double> rates(flows.size());
    std::vector<long double> leaving(m_wells.count);
    for (std::size_t link = 0; link < flows.size(); ++link) {
        rates[link] = std::max(double(flows[link] / masses[m_linkSources[link]]), std::numeric_limits<double>::min());
        leaving[m_linkSources[link]] += flows[link];
    }
    const Solution shares = Stationary(Chain(m_graph, std::move(rates)), &m_warmStart, m_tolerance)
                                .distribution(GaussSeidel::smallestWeight, job.quiet());

    const long double total = std::accumulate(masses.begin(), masses.end(), 0.0L);
    std::vector<double> factors(m_wells.count);
    Correction correction{.error = shares.relativeError};
    for (State well = 0; well < m_wells.count; ++well) {
        factors[well] = double(shares.values[well] * total / masses[well]);
        constexpr double nearTheFloor = 1e30 * GaussSeidel::smallestWeight;
        if (leaving[well] > nearTheFloor)
            correction.imbalance = std::max(correction.imbalance, std::abs(factors[well] - 1));
        else if (shares.values[well] > roundoff && shares.values[well] < 1 - roundoff)
            correction.error = infinity;
    }
    for (State state = 0; state < m_chain.size(); ++state)
        weights[state] = std::max(weights[state] * factors[m_wells.of[state]], GaussSeidel::smallestWeight);
    return correction;
}

} // namespace nines::markov
