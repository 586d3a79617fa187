#include "core/numerics/regenerative/equivalent.h"

#include "core/numerics/regenerative/mixture.h"
#include "core/support/tr.h"

#include <algorithm>
#include <numeric>

namespace nines::regenerative {
namespace {

class Embedding {
public:
    Embedding(Periods& periods, const Job& job)
        : m_periods(periods), m_job(job), m_instant(instantOf(periods)), m_numbers(periods.size()),
          m_rates(periods.entries().size(), 0.0) {
        m_result.origins = periods.entries();
        for (State number = 0; number < m_result.origins.size(); ++number)
            m_numbers[m_result.origins[number]] = number;
    }

    Equivalent build(int level) && {
        for (const State entry : m_periods.entries()) {
            if (m_periods.hasClocks(entry))
                continue;
            m_result.yields.push_back({m_numbers[entry], entry, 1});
            for (const Periods::Link& link : m_periods.linksFrom(entry))
                m_arcs.add(m_numbers[entry], m_numbers[link.to], link.weight);
        }
        for (Periods::Subordinated& part : m_periods.subordinated()) {
            Mixture mixture(part.chain, m_periods.ruleFor(part, level), Mixture::Weighting::Plain);
            for (const State entry : part.entries) {
                Vector start(part.states.size(), 0.0);
                start[m_periods.placeOf(entry)] = 1;
                addPeriod(m_numbers[entry], part, mixture.of(start, m_job));
            }
            m_result.relativeError = std::max(m_result.relativeError, mixture.relativeError());
        }
        m_result.process = {.chain = m_arcs.build(State(m_result.origins.size()), m_job), .start = m_periods.start()};
        for (markov::Mass& mass : m_result.process.start)
            mass.state = m_numbers[mass.state];
        m_result.method = Tr::tr("embedded Markov chain");
        return std::move(m_result);
    }

private:
    void addPeriod(State number, const Periods::Subordinated& part, const Vector& period) {
        const std::size_t size = part.states.size();
        const double length =
            std::max(std::accumulate(period.begin(), period.begin() + std::ptrdiff_t(size), 0.0), m_instant);
        for (std::size_t i = 0; i < period.size(); ++i) {
            if (period[i] > 0)
                m_result.yields.push_back(
                    {number, std::uint32_t(part.coordinate(i / size, i % size)), period[i] / length});
        }
        std::vector<State> targets;
        for (std::size_t place = 0; place < size; ++place) {
            for (const Periods::Link& link : m_periods.linksFrom(part.states[place])) {
                const double rate = link.regenerates ? period[link.channel * size + place] / length * link.weight : 0;
                if (rate == 0)
                    continue;
                if (m_rates[m_numbers[link.to]] == 0)
                    targets.push_back(m_numbers[link.to]);
                m_rates[m_numbers[link.to]] += rate;
            }
        }
        for (const State target : targets)
            m_arcs.add(number, target, std::exchange(m_rates[target], 0));
    }

    Periods& m_periods;
    const Job& m_job;
    double m_instant;
    std::vector<State> m_numbers; ///< of each entry
    Vector m_rates;               ///< all 0 between periods
    markov::ChainBuilder m_arcs;
    Equivalent m_result;
};

} // namespace

Vector Equivalent::rewardsFor(markov::Rewards rewards) const {
    Vector rates(origins.size(), 0.0);
    for (const Yield& yield : yields)
        rates[yield.state] += yield.amount * rewards[yield.coordinate];
    return rates;
}

Vector Equivalent::coordinatesFor(const Vector& times, std::size_t count) const {
    Vector coordinates(count, 0.0);
    for (const Yield& yield : yields)
        coordinates[yield.coordinate] += yield.amount * times[yield.state];
    return coordinates;
}

double instantOf(const Periods& periods) {
    double shortest = 1;
    for (const Periods::Link& link : periods.links())
        shortest = std::min(shortest, link.channel == 0 ? 1 / link.weight : 1);
    for (const Race& race : periods.races())
        shortest = std::min(shortest, race.end() > 0 ? race.scale() : 1);
    return 1e-30 * shortest;
}

bool canEmbed(Periods& periods) {
    constexpr double typicalIterations = 30;
    constexpr double mostYields = 1e6;
    constexpr double cheap = 1e9;
    double yields = 0;
    double states = 0;
    double embedding = 0;
    double iterating = 0;
    for (Periods::Subordinated& part : periods.subordinated()) {
        const double cost = Mixture(part.chain, periods.ruleFor(part, 0), Mixture::Weighting::Plain).cost();
        yields += double(part.entries.size() * part.states.size());
        states += double(part.states.size());
        embedding += cost * double(part.entries.size());
        iterating += cost * typicalIterations;
    }
    return yields <= std::max(mostYields, typicalIterations * states) && embedding <= std::max(cheap, iterating);
}

Equivalent embeddedChain(Periods& periods, int level, const Job& job) {
    return Embedding(periods, job).build(level);
}

} // namespace nines::regenerative
