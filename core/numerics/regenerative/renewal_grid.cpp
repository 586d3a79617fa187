#include "core/numerics/regenerative/renewal_grid.h"

#include "core/numerics/regenerative/visits.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace nines::regenerative {
namespace {

/// Smaller masses count as 0, so that no product of two is subnormal.
constexpr double leastCellMass = 1e-150;

/// A time on a grid. One that misses a line only by rounding lies on it.
struct GridPlace {
    std::size_t cell;
    double fraction;

    GridPlace(double time, double step) : cell(std::size_t(time / step * (1 + sameInstant))) {
        fraction = time / step - double(cell);
        fraction = fraction < sameInstant * double(cell) ? 0 : fraction;
    }
};

/// The kernel from one entry to another, by the lag in cells from `first`.
struct Band {
    State to;
    std::size_t first;
    std::vector<double> ofSpread; ///< for a period that begins anywhere in its cell
    std::vector<double> ofPulse;  ///< for one that begins with the cell, without the pulses that follow
};

/// Integrates the kernel of one entry after another, for one subordinated chain.
class KernelMaker {
public:
    KernelMaker(Periods& periods, Periods::Subordinated& part, double step, double horizon)
        : m_periods(periods), m_part(part), m_step(step), m_horizon(horizon),
          m_rule(part.race->ruleOnGrid(part.chain.rate(), horizon, step, 0)) {}

    double work() const {
        constexpr double ofDistributions = 150;
        constexpr double jumpsPerNode = 10;
        const double each =
            jumpsPerNode * m_part.chain.jumpCost() + 3.0 * double(m_part.channels() * m_part.states.size());
        return double(m_rule.nodes.size()) * (ofDistributions + each * double(m_part.entries.size()));
    }

    /// Returns the probability that the period outlasts the horizon.
    double make(State entry, std::vector<Band>& bands, const Job& job) {
        const std::size_t size = m_part.states.size();
        m_bandOf.clear();
        m_sums.assign(m_part.channels() * size, {});
        Vector masses(size, 0.0);
        masses[m_periods.placeOf(entry)] = 1;
        double age = 0;
        std::size_t lag = 0;
        for (std::size_t node = 0; node < m_rule.nodes.size(); ++node) {
            const Rule::Node& at = m_rule.nodes[node];
            m_part.chain.advance(masses, at.age - std::exchange(age, at.age), {}, job);
            const GridPlace place(age, m_step);
            if (place.cell != lag) {
                job.checkpoint();
                flush(std::exchange(lag, place.cell), bands);
            }
            for (std::size_t channel = 0; channel < m_part.channels(); ++channel) {
                const double weight = channel == 0 ? at.stay : m_rule.chancesAt(node)[channel - 1];
                for (std::size_t i = 0; weight > 0 && i < size; ++i)
                    m_sums[channel * size + i].add(weight * masses[i], place.fraction, at.isAtom);
            }
        }
        flush(lag, bands);
        const double lasting = m_part.race->lasting(m_horizon);
        if (lasting > leastCellMass)
            m_part.chain.advance(masses, std::max(m_horizon - age, 0.0), {}, job);
        return lasting * std::accumulate(masses.begin(), masses.end(), 0.0);
    }

private:
    /// Of one coordinate, over the ages of one cell.
    struct Sum {
        double sameLag = 0;
        double nextLag = 0;
        double ofPulse = 0;

        void add(double mass, double fraction, bool isAtom) {
            sameLag += (1 - fraction) * mass;
            nextLag += fraction * mass;
            ofPulse += isAtom ? 0 : mass;
        }
    };

    void flush(std::size_t lag, std::vector<Band>& bands) {
        const std::size_t size = m_part.states.size();
        for (std::size_t place = 0; place < size; ++place) {
            for (const Periods::Link& link : m_periods.linksFrom(m_part.states[place])) {
                const Sum& sum = m_sums[link.channel * size + place];
                if (!link.regenerates || (sum.sameLag + sum.nextLag) * link.weight < leastCellMass)
                    continue;
                const auto [known, isNew] = m_bandOf.try_emplace(link.to, bands.size());
                Band& band = isNew ? bands.emplace_back(Band{link.to, lag, {}, {}}) : bands[known->second];
                const std::size_t index = lag - band.first;
                band.ofSpread.resize(index + 2);
                band.ofPulse.resize(index + 1);
                band.ofSpread[index] += sum.sameLag * link.weight;
                band.ofSpread[index + 1] += sum.nextLag * link.weight;
                band.ofPulse[index] += sum.ofPulse * link.weight;
            }
        }
        std::ranges::fill(m_sums, Sum());
    }

    Periods& m_periods;
    Periods::Subordinated& m_part;
    double m_step;
    double m_horizon;
    Rule m_rule;
    std::vector<Sum> m_sums;
    std::map<State, std::size_t> m_bandOf;
};

class GridSolver {
public:
    GridSolver(Periods& periods, double step, std::size_t cells, double mostWork, const Job& job)
        : m_periods(periods), m_grid{.step = step, .cells = cells}, m_mostWork(mostWork), m_job(job),
          m_sources(periods.entries().size()), m_numbers(periods.size()) {
        for (State number = 0; number < m_sources.size(); ++number)
            m_numbers[periods.entries()[number]] = number;
    }

    std::optional<RenewalGrid> solve(std::span<const Pulse> pulses) && {
        constexpr double perEntry = 20;
        const double slots = double(m_sources.size()) * double(m_grid.cells);
        if (!charge(perEntry * slots) || !fits(slots) || !makeKernels() || !factorize())
            return std::nullopt;
        m_grid.masses.resize(m_periods.size());
        for (const State entry : m_periods.entries())
            m_grid.masses[entry].assign(m_grid.cells, 0.0);
        std::vector<std::pair<State, double>> late;
        for (std::size_t cell = 0; cell < m_grid.cells; ++cell) {
            m_job.checkpoint();
            // A pulse between two lines is shared between them, which keeps its mean time.
            for (const auto& [entry, mass] : std::exchange(late, {}))
                addPulse(entry, mass, cell);
            for (; !pulses.empty() && GridPlace(pulses.front().time, m_grid.step).cell <= cell;
                 pulses = pulses.subspan(1)) {
                const Pulse& pulse = pulses.front();
                const double fraction = GridPlace(pulse.time, m_grid.step).fraction;
                addPulse(pulse.entry, (1 - fraction) * pulse.mass, cell);
                late.emplace_back(pulse.entry, fraction * pulse.mass);
            }
            solveCell(cell);
        }
        return std::move(m_grid);
    }

private:
    /// An entry. One without clocks needs no kernel, as all of its past is in one number.
    struct Source {
        std::vector<Band> bands;
        double outlasting = 0; ///< the probability that a period ends after the cell in which it began
        double decay = 0;      ///< without clocks: the share of the stock that outlasts a cell
        double stock = 0;      ///< likewise, the probability of the state as the cell begins
    };

    bool charge(double work) { return (m_grid.work += work) <= m_mostWork; }
    bool fits(double numbers) { return sizeof(double) * (m_numbersHeld += numbers) < double(m_job.memoryLimit()) / 8; }

    bool makeKernels() {
        for (Periods::Subordinated& part : m_periods.subordinated()) {
            KernelMaker maker(m_periods, part, m_grid.step, m_grid.step * double(m_grid.cells));
            if (!charge(maker.work()))
                return false;
            for (const State entry : part.entries) {
                Source& source = m_sources[m_numbers[entry]];
                source.outlasting = maker.make(entry, source.bands, m_job);
                for (const Band& band : source.bands) {
                    constexpr double perBand = 8;
                    const auto length = double(band.ofSpread.size());
                    if (!charge((perBand + length / 4) * double(m_grid.cells)) || !fits(2 * length + perBand))
                        return false;
                }
            }
        }
        return true;
    }

    /// Periods that end within their own cell make the equation implicit.
    bool factorize() {
        for (const State entry : m_periods.entries()) {
            m_job.checkpoint();
            Source& source = m_sources[m_numbers[entry]];
            Visits::Row row;
            for (const Band& band : source.bands) {
                const bool isAtOnce = band.first == 0;
                if (isAtOnce)
                    row.next[m_numbers[band.to]] += band.ofSpread.front();
                source.outlasting += std::accumulate(band.ofSpread.begin() + int(isAtOnce), band.ofSpread.end(), 0.0);
            }
            if (!m_periods.hasClocks(entry)) {
                const double exits = m_periods.exitRate(entry) * m_grid.step;
                source.decay = std::exp(-exits);
                source.outlasting = phi(1, exits);
                for (const Periods::Link& link : m_periods.linksFrom(entry))
                    row.next[m_numbers[link.to]] += link.weight * m_grid.step * phi(2, exits);
            }
            row.leaving = source.outlasting;
            constexpr double perUpdate = 30;
            const std::size_t before = m_visits.entryCount();
            const auto work = double(m_visits.add(std::move(row)));
            const auto terms = double(m_visits.entryCount() - before);
            if (!charge(perUpdate * work + 2 * terms * double(m_grid.cells)) || !fits(2 * terms))
                return false;
        }
        return true;
    }

    /// Adds the factor times the kernel to the cells from that of its first lag on.
    void spread(State to, std::span<const double> kernel, std::size_t cell, double factor) {
        if (cell >= m_grid.cells)
            return;
        double* target = &m_grid.masses[to][cell];
        const double* terms = kernel.data();
        const std::size_t count = std::min(kernel.size(), m_grid.cells - cell);
        for (std::size_t i = 0; i < count; ++i)
            target[i] += factor * terms[i];
    }

    void addPulse(State entry, double mass, std::size_t cell) {
        if (mass < leastCellMass)
            return;
        Source& source = m_sources[m_numbers[entry]];
        source.stock += mass;
        for (const Band& band : source.bands)
            spread(band.to, band.ofPulse, cell + band.first, mass);
    }

    void solveCell(std::size_t cell) {
        const std::vector<State>& entries = m_periods.entries();
        m_arrivals.resize(entries.size());
        for (std::size_t number = 0; number < entries.size(); ++number)
            m_arrivals[number] = m_grid.masses[entries[number]][cell];
        for (std::size_t number = 0; number < entries.size(); ++number) {
            if (m_periods.hasClocks(entries[number]))
                continue;
            const double time = m_sources[number].stock * m_sources[number].outlasting * m_grid.step;
            for (const Periods::Link& link : m_periods.linksFrom(entries[number]))
                m_arrivals[m_numbers[link.to]] += link.regenerates ? time * link.weight : 0;
        }
        m_visits.solve(m_arrivals);
        for (std::size_t number = 0; number < entries.size(); ++number) {
            Source& source = m_sources[number];
            const double mass = m_arrivals[number] < leastCellMass ? 0 : m_arrivals[number];
            m_grid.masses[entries[number]][cell] = mass;
            source.stock = source.stock * source.decay + mass * source.outlasting;
            for (std::size_t i = 0; mass > 0 && i < source.bands.size(); ++i) {
                const Band& band = source.bands[i];
                const std::size_t skipped = band.first == 0 ? 1 : 0;
                spread(band.to, std::span(band.ofSpread).subspan(skipped), cell + band.first + skipped, mass);
            }
        }
    }

    Periods& m_periods;
    RenewalGrid m_grid;
    double m_mostWork;
    double m_numbersHeld = 0;
    const Job& m_job;
    std::vector<Source> m_sources;
    std::vector<State> m_numbers; ///< of each entry
    Visits m_visits;
    std::vector<double> m_arrivals;
};

} // namespace

std::optional<RenewalGrid> RenewalGrid::solve(Periods& periods, std::span<const Pulse> pulses, double step,
                                              std::size_t cells, double mostWork, const Job& job) {
    return GridSolver(periods, step, cells, mostWork, job).solve(pulses);
}

double RenewalGrid::slope(State entry, std::size_t cell) const {
    const Vector& own = masses[entry];
    if (cell == 0 || cell + 1 >= cells)
        return 0;
    const double before = own[cell] - own[cell - 1];
    const double after = own[cell + 1] - own[cell];
    if ((before > 0) != (after > 0))
        return 0;
    return std::abs(before) < std::abs(after) ? before : after;
}

std::size_t RenewalGrid::footprint() const {
    std::size_t bytes = 0;
    for (const Vector& own : masses)
        bytes += sizeof(Vector) + sizeof(double) * own.size();
    return bytes;
}

double phi(int order, double z) {
    double factorial = 1;
    if (z > 1) {
        double value = std::exp(-z);
        for (int k = 1; k <= order; factorial *= k++)
            value = (1 / factorial - value) / z;
        return value;
    }
    for (int k = 2; k <= order; ++k)
        factorial *= k;
    double sum = 0;
    double term = 1 / factorial;
    for (int k = order + 1; std::abs(term) > roundoff / 64; ++k) {
        sum += term;
        term *= -z / k;
    }
    return sum;
}

} // namespace nines::regenerative
