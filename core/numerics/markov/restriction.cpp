#include "core/numerics/markov/restriction.h"

#include "core/support/tr.h"

#include <algorithm>

namespace nines::markov {

Vector Restriction::select(std::span<const double> values) const {
    Vector selected(chain.size(), 0.0);
    std::ranges::transform(original, selected.begin(), [&](State state) { return values[state]; });
    return selected;
}

Restriction restrictTo(const Chain& chain, const StateSet& part, const Start& start, Restriction::Outside outside,
                       const Job& job) {
    job.requireMemory(2 * chain.footprint(), Tr::tr("the chain's transitions"));
    Restriction result;
    std::vector<State> number(chain.size(), noState);
    for (State state = 0; state < chain.size(); ++state) {
        if (part[state]) {
            number[state] = State(result.original.size());
            result.original.push_back(state);
        }
    }
    const auto last = State(result.original.size());
    for (const Mass& mass : start) {
        if (mass.probability > 0)
            result.start.push_back({std::min(number[mass.state], last), mass.probability});
    }
    std::ranges::sort(result.start, {}, &Mass::state);

    const bool restarts = outside == Restriction::Outside::Restarts;
    const bool hasOutside = outside != Restriction::Outside::None;
    const std::size_t restartCount = restarts ? result.start.size() : 0;
    std::vector<double> rates = chain.rates();
    auto graph = std::make_shared<Graph>(last + (hasOutside ? 1 : 0), rates.size() + restartCount,
                                         chain.graph().arcCount() + restartCount);
    const auto copyArcsInto = [&](State state) {
        job.checkpoint();
        chain.graph().forEachArcInto(state, [&](State from, RateIndex rate) {
            if (number[from] != noState)
                graph->addArc(number[from], rate);
        });
    };

    auto mass = result.start.begin();
    for (State state = 0; state < last; ++state) {
        copyArcsInto(result.original[state]);
        for (; restarts && mass != result.start.end() && mass->state == state; ++mass) {
            graph->addArc(last, RateIndex(rates.size()));
            rates.push_back(mass->probability);
        }
        graph->endRow();
    }
    if (hasOutside) {
        for (State state = 0; state < chain.size(); ++state) {
            if (!part[state])
                copyArcsInto(state);
        }
        graph->endRow();
    }
    result.chain = Chain(std::move(graph), std::move(rates));
    return result;
}

} // namespace nines::markov
