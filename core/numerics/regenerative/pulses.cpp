#include "core/numerics/regenerative/pulses.h"

#include "core/support/numbers.h"
#include "core/support/tr.h"

#include <algorithm>

namespace nines::regenerative {

Pulses::Pulses(Periods& periods) : m_periods(periods) {
    for (const markov::Mass& mass : periods.start())
        m_pending[0][mass.state] += mass.probability;
}

const Pulses::Sequel& Pulses::sequelOf(State entry, const Job& job) {
    if (const auto known = m_sequels.find(entry); known != m_sequels.end())
        return known->second;
    Sequel sequel;
    Periods::Subordinated& part = m_periods.subordinated()[m_periods.ownerOf(entry)];
    const Race& race = *part.race;
    for (const Periods::Link& link : m_periods.linksFrom(entry)) {
        if (link.channel > 0)
            sequel.atZero[link.to] += race.chanceAtZero(int(link.channel) - 1) * link.weight;
    }
    if (race.chanceAtEnd() > 0) {
        Vector masses(part.states.size(), 0.0);
        masses[m_periods.placeOf(entry)] = race.chanceAtEnd();
        part.chain.advance(masses, race.end(), {}, job);
        for (const State state : part.states) {
            for (const Periods::Link& link : m_periods.linksFrom(state)) {
                if (int(link.channel) == race.causeAtEnd() + 1)
                    sequel.atEnd[link.to] += masses[m_periods.placeOf(state)] * link.weight;
            }
        }
    }
    return m_sequels[entry] = std::move(sequel);
}

void Pulses::schedule(long double time, const std::map<State, double>& entries, double mass) {
    constexpr double negligible = 1e-100;
    if (const auto near = m_pending.lower_bound(time * (1 - sameInstant));
        near != m_pending.end() && near->first <= time * (1 + sameInstant))
        time = near->first;
    for (const auto& [entry, probability] : entries) {
        if (mass * probability > negligible)
            m_pending[time][entry] += mass * probability;
    }
}

std::span<const Pulse> Pulses::upTo(double time, const Job& job) {
    constexpr std::size_t mostPulses = 2'000'000;
    const double last = time * (1 + sameInstant);
    while (!m_pending.empty() && m_pending.begin()->first <= last) {
        job.checkpoint();
        if (m_known.size() > mostPulses) {
            throw NoExactMethod(Tr::tr("The timers fire too often before time %1 to be followed. Ask about an earlier "
                                       "time or the steady state, or simulate the model.")
                                    .arg(roundedText(time)));
        }
        const auto first = m_pending.begin();
        const long double now = first->first;
        const auto [entry, mass] = *first->second.begin();
        const Sequel* sequel = m_periods.hasClocks(entry) ? &sequelOf(entry, job) : nullptr;
        first->second.erase(entry);
        if (first->second.empty())
            m_pending.erase(first);
        m_known.push_back({double(now), entry, mass});
        if (sequel) {
            schedule(now, sequel->atZero, mass);
            schedule(now + m_periods.raceOf(entry).end(), sequel->atEnd, mass);
        }
    }
    return {m_known.begin(), std::ranges::upper_bound(m_known, last, {}, &Pulse::time)};
}

} // namespace nines::regenerative
