#include "core/numerics/regenerative/pieces.h"

#include "core/support/numbers.h"
#include "core/support/tr.h"

#include <algorithm>

namespace nines::regenerative {
namespace {

Propagator exponentialPartOf(const Periods& periods) {
    std::vector<Propagator::Move> moves;
    for (const Periods::Link& link : periods.links()) {
        if (link.channel == 0 && link.from != link.to)
            moves.push_back({link.from, link.to, link.weight});
    }
    return {std::move(moves), Vector(periods.size(), 0.0)};
}

} // namespace

bool Pieces::canSolve(const Periods& periods) {
    return std::ranges::all_of(periods.races(), &Race::isFixed) &&
           std::ranges::none_of(periods.links(), [&](const Periods::Link& link) {
               return link.channel == 0 && link.regenerates && periods.hasClocks(link.to);
           });
}

Pieces::Pieces(const Periods& periods) : m_periods(periods), m_chain(exponentialPartOf(periods)) {
    restart();
}

void Pieces::restart() {
    m_cohorts.clear();
    m_totals.assign(m_periods.coordinateCount(), 0.0);
    m_now = 0;
    m_pieces = 0;
    for (const markov::Mass& mass : m_periods.start())
        enter(mass.state, mass.probability);
}

Vector& Pieces::cohortDue(long double due) {
    const auto near = m_cohorts.lower_bound(due * (1 - sameInstant));
    if (near != m_cohorts.end() && near->first <= due * (1 + sameInstant))
        return near->second;
    return m_cohorts[due] = Vector(m_periods.size(), 0.0);
}

/// A state without clocks may join any cohort.
void Pieces::enter(State state, double mass) {
    if (mass < 1e-300)
        return;
    if (m_periods.hasClocks(state))
        cohortDue(m_now + m_periods.raceOf(state).end())[state] += mass;
    else
        (m_cohorts.empty() ? cohortDue(infinity) : m_cohorts.begin()->second)[state] += mass;
}

void Pieces::fireFirst() {
    const Vector masses = std::move(m_cohorts.extract(m_cohorts.begin()).mapped());
    Vector entries(masses.size(), 0.0);
    for (State state = 0; state < masses.size(); ++state) {
        if (masses[state] == 0 || !m_periods.hasClocks(state)) {
            entries[state] += masses[state];
            continue;
        }
        const Periods::Subordinated& part = m_periods.subordinated()[m_periods.ownerOf(state)];
        const auto firings = [&](std::size_t channel) {
            const int cause = int(channel) - 1;
            return masses[state] * (cause == part.race->causeAtEnd() ? 1 : part.race->chanceAtZero(cause));
        };
        for (std::size_t channel = 1; channel < part.channels(); ++channel)
            m_totals[part.coordinate(channel, m_periods.placeOf(state))] += firings(channel);
        for (const Periods::Link& link : m_periods.linksFrom(state))
            entries[link.to] += link.channel > 0 ? firings(link.channel) * link.weight : 0;
    }
    for (const bool hasClocks : {true, false}) {
        for (State state = 0; state < entries.size(); ++state) {
            if (m_periods.hasClocks(state) == hasClocks)
                enter(state, entries[state]);
        }
    }
}

markov::Solution Pieces::at(double time, bool isTotal, const Job& job) {
    constexpr double mostPieces = 1e7;
    if (time < m_now * (1 - sameInstant))
        restart();
    const std::size_t size = m_periods.size();
    try {
        while (m_cohorts.begin()->first <= time * (1 + sameInstant)) {
            job.checkpoint();
            const long double due = m_cohorts.begin()->first;
            for (auto& [later, masses] : m_cohorts)
                m_chain.advance(masses, double(std::max(due - m_now, 0.0L)), std::span(m_totals).first(size), job);
            m_now = due;
            fireFirst();
            if ((m_pieces += double(m_cohorts.size())) > mostPieces) {
                throw NoExactMethod(Tr::tr("The timers fire too often before time %1 to be followed. Ask about an "
                                           "earlier time or the steady state, or simulate the model.")
                                        .arg(roundedText(time)));
            }
        }
    } catch (...) {
        restart(); // some cohorts may be ahead of the others
        throw;
    }

    Vector masses(size, 0.0);
    for (const auto& [due, cohort] : m_cohorts)
        std::ranges::transform(masses, cohort, masses.begin(), std::plus());
    markov::Solution result{.values = m_totals};
    m_chain.advance(masses, double(std::max(time - m_now, 0.0L)), std::span(result.values).first(size), job);
    if (!isTotal) {
        masses.resize(m_totals.size(), 0.0);
        result.values = std::move(masses);
    }
    result.relativeError = (m_pieces + 1) * (m_chain.relativeError() + 64 * roundoff);
    result.origin = {
        .errorKind = ErrorKind::Estimate, .method = Tr::tr("Markov chain between fixed times"), .size = qint64(size)};
    return result;
}

std::size_t Pieces::footprint() const {
    return m_chain.footprint() + sizeof(double) * m_totals.size() * (1 + m_cohorts.size());
}

} // namespace nines::regenerative
