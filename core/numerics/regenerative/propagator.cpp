#include "core/numerics/regenerative/propagator.h"

#include "core/numerics/markov/transient/poisson.h"
#include "core/numerics/markov/transient/transient.h"
#include "core/support/contract.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace nines::regenerative {
namespace {

/// Smaller masses count as 0, which keeps subnormal numbers, and their slow arithmetic, out.
constexpr double leastMass = 1e-300;
/// Beyond so many jumps, their rounding errors would show.
constexpr double mostJumpsInARow = 1e5;

/// Adds the product of a row and a square matrix.
void addProduct(std::span<const double> row, const Vector& matrix, std::span<double> sum) {
    const std::size_t size = row.size();
    double* target = sum.data();
    for (std::size_t i = 0; i < size; ++i) {
        const double factor = row[i];
        if (factor < leastMass)
            continue;
        const double* line = &matrix[i * size];
        for (std::size_t j = 0; j < size; ++j)
            target[j] += factor * line[j];
    }
}

/// The probabilities of 0, 1, 2… events, one at a time.
class PoissonWeights {
public:
    explicit PoissonWeights(double mean) : m_mean(mean) {
        constexpr double underflowsFrom = 500;
        if (mean > underflowsFrom)
            m_table = markov::poissonProbabilities(mean, leastMass);
    }

    double next() {
        if (!m_table.empty())
            return m_count < m_table.size() ? m_table[m_count++] : 0;
        m_weight = m_count == 0 ? std::exp(-m_mean) : m_weight * m_mean / double(m_count);
        ++m_count;
        return m_weight;
    }

private:
    double m_mean;
    std::vector<double> m_table;
    std::size_t m_count = 0;
    double m_weight = 0;
};

} // namespace

Propagator::Propagator(std::vector<Move> moves, Vector leaks)
    : m_moves(std::move(moves)), m_offsets(leaks.size() + 1), m_leaks(std::move(leaks)), m_stays(m_leaks) {
    std::ranges::stable_sort(m_moves, {}, &Move::to);
    for (const Move& move : m_moves) {
        NINES_EXPECTS(move.from != move.to);
        m_stays[move.from] += move.rate;
        ++m_offsets[move.to + 1];
    }
    std::partial_sum(m_offsets.begin(), m_offsets.end(), m_offsets.begin());
    constexpr double margin = 1.02; // so that no probability of staying is a difference of near equals
    m_rate = margin * std::ranges::max(m_stays);
    if (m_rate == 0)
        return;
    m_tick = std::ldexp(1.0, std::ilogb(1 / m_rate));
    for (double& stay : m_stays)
        stay = (m_rate - stay) / m_rate;
    for (Move& move : m_moves)
        move.rate /= m_rate;
}

void Propagator::jump(std::span<const double> before, std::span<double> after) const {
    const Move* move = m_moves.data();
    for (State state = 0; state < size(); ++state) {
        double mass = before[state] * m_stays[state];
        for (const Move* end = m_moves.data() + m_offsets[state + 1]; move != end; ++move)
            mass += before[move->from] * move->rate;
        after[state] = mass < leastMass ? 0 : mass;
    }
}

void Propagator::advance(std::span<double> masses, double span, std::span<double> times, const Job& job) {
    NINES_EXPECTS(masses.size() == size() && span >= 0);
    constexpr double mostWork = 2e10;
    const double jumps = m_rate * span;
    if (m_moves.empty()) {
        for (State state = 0; state < size(); ++state) {
            const double exponent = m_leaks[state] * span;
            if (!times.empty())
                times[state] += masses[state] * (exponent > 0 ? -std::expm1(-exponent) / m_leaks[state] : span);
            masses[state] *= std::exp(-exponent);
        }
    } else if (span == 0) {
        return;
    } else if (prefersSquaring(span)) {
        applyPowers(masses, span, times, job);
    } else if (jumps <= mostJumpsInARow && jumps * jumpCost() <= mostWork) {
        uniformize(masses, span, times, job);
    } else {
        solveAsChain(masses, span, times, job);
    }
}

double Propagator::squaringCost(double span) const {
    constexpr State mostStates = 1200;
    constexpr double firstJumps = 40;
    const double states = size();
    if (size() > mostStates)
        return infinity;
    const double missing = std::max(0.0, std::log2(m_rate * span + 1) + 1 - double(m_powers.size()));
    return missing * states * states * states + (m_powers.empty() ? firstJumps * states * jumpCost() : 0);
}

/// The powers are made once they would have paid for themselves.
bool Propagator::prefersSquaring(double span) {
    const double jumps = m_rate * span;
    if (jumps < 2)
        return false;
    const double saving = (jumps + 8 * std::sqrt(jumps)) * jumpCost() - std::log2(jumps) * size() * size() / 2;
    const double cost = squaringCost(span);
    m_forgone += std::max(saving, 0.0);
    return cost < infinity && (jumps > mostJumpsInARow || (saving > 0 && m_forgone >= cost));
}

void Propagator::uniformize(std::span<double> masses, double span, std::span<double> times, const Job& job) {
    constexpr double negligible = roundoff / 16;
    const std::size_t count = size();
    m_scratch.assign(4 * count, 0.0);
    std::span<double> term(m_scratch.data(), count);
    std::span<double> next(m_scratch.data() + count, count);
    double* earlier = m_scratch.data() + 2 * count; // the sum of the terms before this one
    double* integral = m_scratch.data() + 3 * count;
    std::ranges::copy(masses, term.begin());
    std::ranges::fill(masses, 0.0);

    const double mean = m_rate * span;
    PoissonWeights weights(mean);
    int jumps = 0;
    for (;; ++jumps) {
        const double weight = weights.next();
        bool hasSettled = jumps > mean;
        for (std::size_t i = 0; weight > 0 && i < count; ++i) {
            masses[i] += weight * term[i];
            hasSettled &= weight * term[i] <= negligible * masses[i];
        }
        for (std::size_t i = 0; !times.empty() && i < count; ++i) {
            integral[i] += weight * earlier[i];
            hasSettled &= weight * earlier[i] <= negligible * integral[i];
            earlier[i] += term[i];
        }
        if (hasSettled || (jumps > mean && weight < leastMass))
            break;
        if (count > 64 || jumps % 1024 == 1023)
            job.checkpoint();
        jump(term, next);
        std::swap(term, next);
    }
    for (std::size_t i = 0; i < times.size(); ++i)
        times[i] += integral[i] / m_rate;
    m_relativeError = std::max(m_relativeError, jumps * roundoff);
}

void Propagator::applyPowers(std::span<double> masses, double span, std::span<double> times, const Job& job) {
    double ticks = std::floor(span / m_tick);
    if (const double rest = span - ticks * m_tick; rest > 0)
        uniformize(masses, rest, times, job);
    std::size_t doublings = 0;
    for (; ticks >= 1 && ticks < infinity; ticks = std::floor(ticks / 2), ++doublings) {
        if (std::fmod(ticks, 2) == 0)
            continue;
        const Power& whole = power(doublings, job);
        m_scratch.assign(masses.begin(), masses.end());
        if (!times.empty())
            addProduct(m_scratch, whole.times, times);
        std::ranges::fill(masses, 0.0);
        addProduct(m_scratch, whole.masses, masses);
    }
    m_relativeError = std::max(m_relativeError, 16 * double(doublings) * roundoff);
}

const Propagator::Power& Propagator::power(std::size_t doublings, const Job& job) {
    while (m_powers.size() <= doublings) {
        Power next = m_powers.empty() ? firstPower(job) : squared(m_powers.back(), job);
        // Rows that add up to 1 keep rounding errors from doubling with each squaring.
        for (std::size_t from = 0; from < size(); ++from) {
            const std::span row(&next.masses[from * size()], size());
            const double total = std::accumulate(row.begin(), row.end(), next.leaked[from]);
            for (double& mass : row)
                mass = mass < leastMass ? 0 : mass / total;
            next.leaked[from] /= total;
        }
        m_powers.push_back(std::move(next));
    }
    return m_powers[doublings];
}

Propagator::Power Propagator::firstPower(const Job& job) {
    const std::size_t count = size();
    Power first{Vector(count * count, 0.0), Vector(count * count, 0.0), Vector(count, 0.0)};
    for (std::size_t from = 0; from < count; ++from) {
        const std::span times(&first.times[from * count], count);
        first.masses[from * count + from] = 1;
        uniformize({&first.masses[from * count], count}, m_tick, times, job);
        first.leaked[from] = std::inner_product(times.begin(), times.end(), m_leaks.begin(), 0.0);
    }
    return first;
}

Propagator::Power Propagator::squared(const Power& half, const Job& job) const {
    const std::size_t count = size();
    Power whole{Vector(count * count, 0.0), half.times, half.leaked};
    for (std::size_t from = 0; from < count; ++from) {
        job.checkpoint();
        const std::span row(&half.masses[from * count], count);
        addProduct(row, half.masses, {&whole.masses[from * count], count});
        addProduct(row, half.times, {&whole.times[from * count], count});
        whole.leaked[from] += std::inner_product(row.begin(), row.end(), half.leaked.begin(), 0.0);
    }
    return whole;
}

/// What is both large and stiff goes to the methods for Markov chains, with one more state for all that has leaked.
void Propagator::solveAsChain(std::span<double> masses, double span, std::span<double> times, const Job& job) {
    const double total = std::accumulate(masses.begin(), masses.end(), 0.0);
    if (total == 0)
        return;
    markov::ChainBuilder arcs;
    for (const Move& move : m_moves)
        arcs.add(move.from, move.to, move.rate * m_rate);
    markov::Start start;
    for (State state = 0; state < size(); ++state) {
        arcs.add(state, size(), m_leaks[state]);
        if (masses[state] > 0)
            start.push_back({state, masses[state] / total});
    }
    const markov::Process process{.chain = arcs.build(size() + 1, job), .start = std::move(start)};
    markov::Transient transient(process);
    const auto add = [&](markov::Quantity quantity, std::span<double> sums) {
        const markov::Solution& solution = transient.solve(span, quantity, job);
        for (State state = 0; state < size(); ++state)
            sums[state] += total * std::max(solution.values[state], 0.0);
        const double least = quantity == markov::Quantity::Time ? span / size() : 1.0 / size();
        m_relativeError = std::max(m_relativeError, solution.relativeError + solution.absoluteError / least);
    };
    if (!times.empty())
        add(markov::Quantity::Time, times);
    std::ranges::fill(masses, 0.0);
    add(markov::Quantity::Probability, masses);
}

std::size_t Propagator::footprint() const {
    return sizeof(Move) * m_moves.size() + sizeof(double) * size() * (7 + 2 * m_powers.size() * size());
}

} // namespace nines::regenerative
