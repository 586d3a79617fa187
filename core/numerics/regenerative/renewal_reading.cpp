#include "core/numerics/regenerative/renewal_reading.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace nines::regenerative {
namespace {

/// The probability of a state without clocks, and the time spent there so far.
struct Stock {
    double mass = 0;
    double time = 0;
};

/// What a span does to a stock that decays at a rate.
class Decay {
public:
    Decay(double rate, double span)
        : m_span(span), m_left(std::exp(-rate * span)),
          m_phi{phi(1, rate * span), phi(2, rate * span), phi(3, rate * span)} {}

    /// The inflow is `first` as the span begins, and grows by `growth` until its end. Both are times the span.
    Stock after(Stock stock, double first, double growth) const {
        return {stock.mass * m_left + first * m_phi[0] + growth * m_phi[1],
                stock.time + m_span * (stock.mass * m_phi[0] + first * m_phi[1] + growth * m_phi[2])};
    }

private:
    double m_span;
    double m_left;
    std::array<double, 3> m_phi;
};

class GridReader {
public:
    GridReader(Periods& periods, const RenewalGrid& grid, double time, bool isTotal, const Job& job)
        : m_periods(periods), m_grid(grid), m_time(time), m_isTotal(isTotal), m_job(job) {}

    double readState(State state, std::span<const Pulse> pulses) const {
        const double rate = m_periods.exitRate(state);
        const auto [last, fraction] = placeOf(m_time);
        const Decay whole(rate, m_grid.step);
        Stock stock;
        for (std::size_t cell = 0; cell <= last; ++cell) {
            const double slope = m_grid.slope(state, cell);
            const double first = m_grid.masses[state][cell] - slope / 2;
            stock =
                cell < last
                    ? whole.after(stock, first, slope)
                    : Decay(rate, fraction * m_grid.step).after(stock, fraction * first, fraction * fraction * slope);
        }
        for (const Pulse& pulse : pulses) {
            const double age = std::max(m_time - pulse.time, 0.0);
            stock.mass += pulse.mass * std::exp(-rate * age);
            stock.time += pulse.mass * age * phi(1, rate * age);
        }
        return m_isTotal ? stock.time : stock.mass;
    }

    Rule ruleFor(const Periods::Subordinated& part, std::span<const Pulse> pulses) const {
        std::vector<double> breaks;
        for (const Pulse& pulse : m_isTotal ? pulses : pulses.first(0))
            breaks.push_back(m_time - pulse.time);
        const double offset = placeOf(m_time).second * m_grid.step;
        return part.race->ruleOnGrid(part.chain.rate(), m_time * (1 + sameInstant), m_grid.step, offset, breaks);
    }

    /// By Horner's rule: the oldest periods are carried forward first, and the younger ones join them on the way.
    Vector readChannel(Periods::Subordinated& part, const Rule& rule, std::size_t channel,
                       std::span<const Pulse> pulses) {
        Vector masses(part.states.size(), 0.0);
        m_before.assign(part.states.size(), 0.0);
        m_cell = 0;
        double age = infinity;
        const auto goTo = [&](double younger) {
            if (age < infinity && younger < age)
                part.chain.advance(masses, age - younger, {}, m_job);
            age = std::min(age, younger);
        };
        const auto addPulsesUntil = [&](double time) {
            for (; !pulses.empty() && pulses.front().time <= time + sameInstant * m_time; pulses = pulses.subspan(1)) {
                const Pulse& pulse = pulses.front();
                const double own = std::max(m_time - pulse.time, 0.0);
                if (m_isTotal) {
                    m_before[m_periods.placeOf(pulse.entry)] += pulse.mass;
                } else if (const double weight = pulseWeight(*part.race, channel, own); weight > 0) {
                    goTo(own);
                    masses[m_periods.placeOf(pulse.entry)] += weight * pulse.mass;
                }
            }
        };
        for (std::size_t node = rule.nodes.size(); node-- > 0;) {
            const double weight = channel == 0 ? rule.nodes[node].stay : rule.chancesAt(node)[channel - 1];
            if (weight == 0)
                continue;
            m_job.checkpoint();
            const double began = std::max(m_time - rule.nodes[node].age, 0.0);
            addPulsesUntil(began);
            goTo(rule.nodes[node].age);
            addEntries(part, began, weight, masses);
        }
        addPulsesUntil(m_time);
        goTo(0);
        return masses;
    }

private:
    std::pair<std::size_t, double> placeOf(double time) const {
        const auto cell = std::size_t((time + sameInstant * m_time) / m_grid.step);
        return {cell, std::max(time / m_grid.step - double(cell), 0.0)};
    }

    double pulseWeight(const Race& race, std::size_t channel, double age) const {
        if (age + sameInstant * m_time >= race.end())
            return 0;
        return channel == 0 ? race.lasting(age) : race.ending(int(channel) - 1, age);
    }

    /// The density of entries at that time or, for a total, all entries until then. The times rise.
    void addEntries(const Periods::Subordinated& part, double time, double weight, Vector& masses) {
        const auto [cell, fraction] = placeOf(time);
        for (const State entry : part.entries) {
            const Vector& own = m_grid.masses[entry];
            const double slope = m_grid.slope(entry, cell);
            const State place = m_periods.placeOf(entry);
            if (m_isTotal) {
                m_before[place] = std::accumulate(&own[m_cell], &own[cell], m_before[place]);
                masses[place] += weight * (m_before[place] + fraction * (own[cell] + slope * (fraction - 1) / 2));
            } else {
                masses[place] += weight * (own[cell] + slope * (fraction - 0.5)) / m_grid.step;
            }
        }
        m_cell = cell;
    }

    Periods& m_periods;
    const RenewalGrid& m_grid;
    double m_time;
    bool m_isTotal;
    const Job& m_job;
    Vector m_before; ///< for a total: the pulses so far, and the entries before `m_cell`
    std::size_t m_cell = 0;
};

} // namespace

Vector readCoordinates(Periods& periods, const RenewalGrid& grid, std::span<const Pulse> pulses, double time,
                       bool isTotal, markov::Rewards wanted, const Job& job) {
    const auto isWanted = [&](std::size_t coordinate) { return wanted.empty() || wanted[coordinate] != 0; };
    std::vector<std::vector<Pulse>> pulsesOfPart(periods.subordinated().size());
    std::map<State, std::vector<Pulse>> pulsesOfState;
    for (const Pulse& pulse : pulses)
        (periods.hasClocks(pulse.entry) ? pulsesOfPart[periods.ownerOf(pulse.entry)] : pulsesOfState[pulse.entry])
            .push_back(pulse);

    GridReader reader(periods, grid, time, isTotal, job);
    Vector coordinates(periods.coordinateCount(), 0.0);
    for (const State entry : periods.entries()) {
        job.checkpoint();
        if (!periods.hasClocks(entry) && isWanted(entry))
            coordinates[entry] = reader.readState(entry, pulsesOfState[entry]);
    }
    for (std::size_t owner = 0; owner < pulsesOfPart.size(); ++owner) {
        Periods::Subordinated& part = periods.subordinated()[owner];
        std::optional<Rule> rule;
        for (std::size_t channel = 0; channel < part.channels(); ++channel) {
            const auto coordinateOf = [&](State state) { return part.coordinate(channel, periods.placeOf(state)); };
            if (std::ranges::none_of(part.states, isWanted, coordinateOf))
                continue;
            if (!rule)
                rule = reader.ruleFor(part, pulsesOfPart[owner]);
            const Vector masses = reader.readChannel(part, *rule, channel, pulsesOfPart[owner]);
            for (const State state : part.states)
                coordinates[coordinateOf(state)] = masses[periods.placeOf(state)];
        }
    }
    return coordinates;
}

} // namespace nines::regenerative
