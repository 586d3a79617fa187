#include "core/numerics/markov/passage.h"

#include "core/numerics/markov/classes.h"
#include "core/numerics/markov/steady/long_run.h"
#include "core/support/error.h"
#include "core/support/numbers.h"
#include "core/support/tr.h"

#include <cmath>

namespace nines::markov {

Passage::Passage(const Process& process, const StateSet& within, double startError, WarmStart* warmStart,
                 const Job& job)
    : m_startError(startError), m_warmStart(warmStart) {
    const StateSet reached = reachableWithin(process.chain.graph(), process.start, within, job);
    Restriction part = restrictTo(process.chain, reached, process.start, Restriction::Outside::Absorbs, job);
    Vector stays;
    if (!process.stays.empty()) {
        stays = part.select(process.stays);
        stays.back() = 1;
    }
    m_process = {std::move(part.chain), std::move(part.start), process.isDiscrete, std::move(stays)};

    const Chain& chain = m_process.chain;
    m_inside.assign(chain.size(), true);
    m_inside.back() = false;
    m_isInside = indicator(m_inside);
    m_isOutside = indicator(m_inside, false);
    m_exitRates.assign(chain.size(), 0);
    chain.graph().forEachArcInto(chain.size() - 1,
                                 [&](State from, RateIndex rate) { m_exitRates[from] += chain.rates()[rate]; });
}

Estimate Passage::withStartError(Estimate estimate) const {
    if (std::isfinite(estimate.value))
        estimate.error += m_startError * std::min(estimate.value, estimate.complement.value_or(infinity));
    return estimate;
}

Estimate Passage::endedBy(double time, const Job& job, double tolerance) {
    if (time < infinity) {
        return withStartError(withComplement([&](bool ended) {
            return m_transient.weighted(ended ? m_isOutside : m_isInside, time, Quantity::Probability, job, tolerance);
        }));
    }
    LongRun longRun(m_process, m_warmStart, job);
    Estimate ever = withComplement([&](bool ended) { return longRun.mean(ended ? m_isOutside : m_isInside, job); });
    ever.notes.clear(); // that the start matters is the very question
    return withStartError(ever);
}

Estimate Passage::hazard(double time, const Job& job) {
    const Estimate lasting =
        time < infinity ? m_transient.weighted(m_isInside, time, Quantity::Probability, job) : Estimate();
    if (lasting.value < 1e-280) {
        throw Error(Tr::tr("There is no rate at time %1, because it is as good as certain to be over by then. Ask "
                           "about an earlier time.")
                        .arg(roundedText(time)));
    }
    return withStartError(quotient(m_transient.weighted(m_exitRates, time, Quantity::Probability, job), lasting));
}

Occupancy& Passage::occupancy(const Job& job) {
    if (!m_occupancy)
        m_occupancy.emplace(m_process.chain, m_process.start, m_inside, m_warmStart, job);
    return *m_occupancy;
}

Estimate Passage::mean(const Job& job) {
    if (!occupancy(job).isFinite())
        return {.value = infinity, .method = Tr::tr("absorbing states"), .size = m_process.chain.size()};
    return withStartError(occupancy(job).total(m_isInside, job));
}

Estimate Passage::variance(const Job& job) {
    const Estimate first = mean(job);
    if (first.value == 0 || first.value == infinity)
        return first;

    // The second moment is twice the mean, times the mean of what is left at a moment picked at random.
    const Solution times = occupancy(job).times(job);
    Start atRandom;
    for (State state = 0; state < times.values.size(); ++state)
        atRandom.push_back({state, times.values[state] / first.value});
    const Estimate left = Occupancy(m_process.chain, atRandom, m_inside, m_warmStart, job).total(m_isInside, job);
    const double second = 2 * first.value * left.value;

    Estimate result = first;
    result.inherit(left);
    result.value = std::max(0.0, second - first.value * (first.value + (m_process.isDiscrete ? 1 : 0)));
    result.error = second * (left.relativeError() + times.relativeError + m_startError) + 2 * first.value * first.error;
    return result;
}

} // namespace nines::markov
