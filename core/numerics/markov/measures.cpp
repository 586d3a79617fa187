#include "core/numerics/markov/measures.h"

#include "core/support/error.h"
#include "core/support/tr.h"

#include <cmath>
#include <numeric>

namespace nines::markov {
namespace {

/// The rate at which each state leaves the set or, from outside, enters it.
Vector crossingRates(const Chain& chain, const StateSet& set, bool leaving, const Job& job) {
    Vector rates(chain.size(), 0.0);
    chain.forEachArc(job, [&](State from, State to, double rate) {
        if (set[from] == leaving && set[to] != leaving)
            rates[from] += rate;
    });
    return rates;
}

} // namespace

LongRun& Measures::longRun(const Job& job) {
    if (!m_longRun)
        m_longRun.emplace(m_process, m_warmStart, job);
    return *m_longRun;
}

Transient& Measures::transient() {
    if (!m_transient)
        m_transient = std::make_unique<Transient>(m_process);
    return *m_transient;
}

Estimate Measures::reward(Rewards rewards, double time, const Job& job) {
    if (time == infinity)
        return longRun(job).mean(rewards, job);
    return transient().weighted(rewards, time, Quantity::Probability, job);
}

Estimate Measures::probabilityOutside(const StateSet& set, double time, const Job& job) {
    return withComplement([&](bool outside) { return reward(indicator(set, !outside), time, job); });
}

Estimate Measures::shareOfTimeOutside(const StateSet& set, double time, const Job& job) {
    if (time == 0 || time == infinity)
        return probabilityOutside(set, time, job);
    return withComplement(
        [&](bool outside) { return quotient(accumulated(indicator(set, !outside), time, job), {.value = time}); });
}

Estimate Measures::accumulated(Rewards rewards, double time, const Job& job) {
    if (time == infinity)
        return untilAbsorption(rewards, job);
    return transient().weighted(rewards, time, Quantity::Time, job);
}

Estimate Measures::untilAbsorption(Rewards rewards, const Job& job) {
    const Vector exitRates = m_process.chain.exitRates(job);
    bool earnsForEver = false;
    for (State state = 0; state < exitRates.size(); ++state)
        earnsForEver |= rewards[state] != 0 && exitRates[state] > 0 && longRun(job).isRecurrent(state);
    if (!earnsForEver)
        return longRun(job).transientPhase(job).total(rewards, job);

    Vector endless(rewards.begin(), rewards.end());
    for (State state = 0; state < exitRates.size(); ++state)
        endless[state] *= double(exitRates[state] > 0);
    Estimate total = longRun(job).mean(endless, job);
    if (std::abs(total.value) <= total.error)
        throw Error(Tr::tr("The chain may never be absorbed, and the reward has no total. Give a time."));
    total.value = std::copysign(infinity, total.value);
    total.error = 0;
    total.notes << Tr::tr("The chain may never be absorbed, so the reward grows without end.");
    return total;
}

Estimate Measures::exitFrequency(const StateSet& set, double time, const Job& job) {
    return reward(crossingRates(m_process.chain, set, true, job), time, job);
}

Estimate Measures::flow(const StateSet& set, bool fromInside, bool toInside, double time, const Job& job) {
    Vector rates(set.size(), 0.0);
    m_process.chain.forEachArc(job, [&](State from, State to, double rate) {
        if (set[from] == fromInside && set[to] == toInside)
            rates[from] += rate;
    });
    for (State state = 0; fromInside == toInside && state < m_process.stays.size(); ++state)
        rates[state] += set[state] == fromInside ? m_process.stays[state] : 0;
    return reward(rates, time, job);
}

Solution Measures::distribution(double time, const Job& job) {
    constexpr double resolution = 1e-12;
    return time == infinity ? longRun(job).distribution(resolution, job)
                            : transient().solve(time, Quantity::Probability, job);
}

Passage* Measures::findStay(const StateSet& set, bool isFirst) const {
    const auto found =
        std::ranges::find_if(m_stays, [&](const auto& s) { return s.isFirst == isFirst && s.set == set; });
    return found == m_stays.end() ? nullptr : found->passage.get();
}

Passage& Measures::keepStay(KnownStay stay) {
    constexpr std::size_t mostStays = 4;
    if (m_stays.size() == mostStays)
        m_stays.erase(m_stays.begin());
    return *m_stays.emplace_back(std::move(stay)).passage;
}

Passage& Measures::firstStay(const StateSet& set, const Job& job) {
    if (Passage* known = findStay(set, true))
        return *known;
    return keepStay({set, true, std::make_unique<Passage>(m_process, set, 0, m_warmStart, job)});
}

Passage* Measures::typicalStay(const StateSet& set, const Job& job) {
    if (Passage* known = findStay(set, false))
        return known;

    const Chain& chain = m_process.chain;
    const Vector entryRates = crossingRates(chain, set, false, job);
    const double frequency = reward(entryRates, infinity, job).value;
    constexpr double negligible = 1e-6; // against the probability of being about to enter
    const Solution weights = frequency > 0
                                 ? longRun(job).distribution(negligible * frequency / std::ranges::max(entryRates), job)
                                 : longRun(job).transientPhase(job).times(job);
    Vector entries(chain.size(), 0.0);
    chain.forEachArc(job, [&](State from, State to, double rate) {
        if (set[to] && !set[from])
            entries[to] += weights.values[from] * rate;
    });
    for (const Mass& mass : m_process.start) {
        if (frequency == 0 && set[mass.state])
            entries[mass.state] += mass.probability;
    }

    Process entered{.chain = chain, .start = {}, .isDiscrete = m_process.isDiscrete, .stays = m_process.stays};
    const auto total = double(std::accumulate(entries.begin(), entries.end(), 0.0L));
    for (State state = 0; state < chain.size(); ++state) {
        if (entries[state] > 0)
            entered.start.push_back({state, entries[state] / total});
    }
    if (entered.start.empty())
        return nullptr;
    return &keepStay({set, false, std::make_unique<Passage>(entered, set, weights.relativeError, m_warmStart, job)});
}

std::size_t Measures::footprint() const {
    constexpr std::size_t longRunVectors = 3;
    std::size_t bytes = m_transient ? m_transient->footprint() : 0;
    if (m_longRun)
        bytes += longRunVectors * sizeof(double) * m_process.chain.size();
    for (const KnownStay& stay : m_stays)
        bytes += stay.passage->footprint();
    return bytes;
}

} // namespace nines::markov
