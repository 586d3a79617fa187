#include "core/numerics/markov/chain.h"

#include <algorithm>
#include <numeric>
#include <unordered_map>

namespace nines::markov {

Chain::Chain(std::shared_ptr<const Graph> graph, std::vector<double> rates)
    : m_graph(std::move(graph)), m_rates(std::move(rates)) {}

Vector Chain::exitRates(const Job& job) const {
    Vector exit(size(), 0.0);
    m_graph->withRows([&](const auto rows) {
        constexpr std::size_t stretch = 1 << 16; // one loop over the arcs of many states has no ends to mispredict
        const std::size_t count = m_graph->arcCount();
        for (std::size_t first = 0; first < count; first += stretch) {
            job.checkpoint();
            for (const auto arc : std::span(rows.words + first, std::min(stretch, count - first)))
                exit[rows.source(arc)] += m_rates[rows.rate(arc)];
        }
    });
    return exit;
}

void ChainBuilder::add(State from, State to, double rate) {
    if (from != to && rate > 0)
        m_arcs.push_back({from, to, rate});
}

Chain ChainBuilder::build(State size, const Job& job) const {
    std::vector<std::size_t> next(std::size_t(size) + 1);
    for (const Arc& arc : m_arcs)
        ++next[arc.to + 1];
    std::partial_sum(next.begin(), next.end(), next.begin());

    std::vector<double> rates;
    std::unordered_map<double, RateIndex> indexOfRate;
    std::vector<std::pair<State, RateIndex>> sorted(m_arcs.size());
    for (const Arc& arc : m_arcs) {
        job.checkpoint();
        const auto [entry, isNew] = indexOfRate.try_emplace(arc.rate, RateIndex(rates.size()));
        if (isNew)
            rates.push_back(arc.rate);
        sorted[next[arc.to]++] = {arc.from, entry->second};
    }

    auto graph = std::make_shared<Graph>(size, rates.size(), sorted.size());
    std::size_t arc = 0;
    for (State to = 0; to < size; ++to) {
        for (; arc < next[to]; ++arc)
            graph->addArc(sorted[arc].first, sorted[arc].second);
        graph->endRow();
    }
    return {std::move(graph), std::move(rates)};
}

} // namespace nines::markov
