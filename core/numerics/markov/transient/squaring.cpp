#include "core/numerics/markov/transient/squaring.h"

#include "core/support/tr.h"

#include <Eigen/Core>

#include <cmath>
#include <numeric>

namespace nines::markov {
namespace {

/// A step lasts for between 2^−7 and 2^−6 mean jumps, so that its series is short.
constexpr int levelsBelowAJump = 6;

using Matrix = Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;

Vector matrixProduct(const Vector& left, const Vector& right, std::size_t size, const Job& job) {
    const auto n = Eigen::Index(size);
    Vector product(size * size);
    constexpr Eigen::Index band = 32; // rows between two looks for a cancellation
    for (Eigen::Index first = 0; first < n; first += band) {
        job.checkpoint();
        const Eigen::Index rows = std::min(band, n - first);
        Eigen::Map<Matrix>(product.data() + first * n, rows, n).noalias() =
            Eigen::Map<const Matrix>(left.data() + first * n, rows, n) * Eigen::Map<const Matrix>(right.data(), n, n);
    }
    return product;
}

/// Makes each row add up to `total`. Left alone, the rounding of a diagonal near 1 would double with each squaring.
void scaleRows(Vector& matrix, std::size_t size, double total) {
    for (auto row = matrix.begin(); row != matrix.end(); row += std::ptrdiff_t(size)) {
        const double sum = std::accumulate(row, row + std::ptrdiff_t(size), 0.0) / total;
        constexpr double tiniest = 1e-305; // some processors crawl on numbers below the normal range
        std::for_each(row, row + std::ptrdiff_t(size), [&](double& x) { x = x < tiniest ? 0 : x / sum; });
    }
}

void addRowTimesMatrix(const Vector& row, const Vector& matrix, Vector& sum) {
    const auto n = Eigen::Index(row.size());
    Eigen::Map<Eigen::ArrayXd> result(sum.data(), n);
    for (Eigen::Index i = 0; i < n; ++i)
        result += row[std::size_t(i)] * Eigen::Map<const Eigen::ArrayXd>(matrix.data() + i * n, n);
}

/// Σ x^(j−1) k! / (k + j)! over j ≥ 1: what the k-th term of the series adds to the integral, over its duration.
double integralFactor(int k, double x) {
    double term = 1.0 / (k + 1);
    double sum = term;
    for (int j = 2; term > roundoff * sum; ++j)
        sum += term *= x / (k + j);
    return sum;
}

} // namespace

Vector shiftedDiagonal(Vector exitRates, double rate) {
    // Probabilities of 0.1, 0.2 and 0.7 leave nothing over, whatever the rounding says.
    for (double& entry : exitRates)
        entry = rate - entry > 4 * roundoff * rate ? rate - entry : 0;
    return exitRates;
}

Squaring::Cost Squaring::costOf(State size, double jumps) {
    const double levels = std::log2(jumps + 1) + levelsBelowAJump + 2;
    const double entries = double(size) * size;
    return {.time = levels * entries * size / 6, .memory = 2 * levels * entries * sizeof(double)};
}

Squaring::Squaring(const Process& process)
    : m_process(process), m_size(process.chain.size()), m_stages(1), m_term(m_size), m_nextTerm(m_size) {
    process.chain.forEachArc([&](State from, State to, double rate) { m_arcs.push_back({from, to, rate}); });
    Vector exitRates = process.chain.exitRates();
    m_shift = process.isDiscrete || m_arcs.empty() ? 1 : std::ranges::max(exitRates);
    m_stay = process.stays.empty() ? shiftedDiagonal(std::move(exitRates), m_shift) : process.stays;
    if (!process.isDiscrete)
        m_step = std::ldexp(1.0, -std::ilogb(m_shift) - 1 - levelsBelowAJump);

    m_stages[0].probabilities.assign(m_size, 0);
    m_stages[0].times.assign(m_size, 0);
    for (const Mass& mass : process.start)
        m_stages[0].probabilities[mass.state] += mass.probability;
    m_solution.origin = {
        .errorKind = ErrorKind::Estimate, .method = Tr::tr("scaling and squaring"), .size = qint64(m_size)};
}

std::size_t Squaring::footprint() const {
    return (m_transitions.size() + m_integrals.size()) * m_size * m_size * sizeof(double);
}

// exp(Q t) = exp(−s t) Σ ((Q + s I) t)^k / k!, in which no term is negative.
void Squaring::advance(double duration, double* probabilities, double* times) {
    if (m_process.isDiscrete) {
        for (std::size_t state = 0; times && state < m_size; ++state)
            times[state] += duration * probabilities[state];
        return;
    }
    const double jumps = m_shift * duration;
    const double damping = std::exp(-jumps);
    double* term = m_term.data();
    double* next = m_nextTerm.data();
    for (std::size_t state = 0; state < m_size; ++state)
        term[state] = probabilities[state] *= damping;

    for (int k = 0, isSignificant = 1; isSignificant != 0; ++k) {
        if (times) {
            const double factor = duration * integralFactor(k, jumps);
            for (std::size_t state = 0; state < m_size; ++state)
                times[state] += factor * term[state];
        }
        for (std::size_t state = 0; state < m_size; ++state)
            next[state] = term[state] * m_stay[state];
        for (const Arc& arc : m_arcs)
            next[arc.to] += term[arc.from] * arc.rate;
        // A state that is many jumps away gets its first term late, so each is judged by itself.
        const double factor = duration / (k + 1);
        isSignificant = 0;
        for (std::size_t state = 0; state < m_size; ++state) {
            next[state] *= factor;
            probabilities[state] += next[state];
            isSignificant |= int(next[state] > roundoff * probabilities[state] + std::numeric_limits<double>::min());
        }
        std::swap(term, next);
    }
}

void Squaring::makeFirstLevel() {
    Vector& transitions = m_transitions.emplace_back(m_size * m_size, 0.0);
    double* integrals = m_tracksTimes ? m_integrals.emplace_back(m_size * m_size, 0.0).data() : nullptr;
    for (std::size_t state = 0; state < m_size; ++state) {
        double* row = &transitions[state * m_size];
        row[state] = 1;
        advance(m_step, row, integrals ? integrals + state * m_size : nullptr);
        if (m_process.isDiscrete)
            row[state] = m_stay[state];
    }
    if (m_process.isDiscrete) {
        for (const Arc& arc : m_arcs)
            transitions[arc.from * m_size + arc.to] += arc.rate;
    }
    scaleRows(transitions, m_size, 1);
}

void Squaring::extend(std::size_t level, const Job& job) {
    if (m_transitions.empty())
        makeFirstLevel();
    while (m_transitions.size() <= level) {
        if (job.wantsProgress()) {
            job.report(Tr::tr("Solving %1 states over time").arg(m_size),
                       double(m_transitions.size()) / double(level + 1));
        }
        Vector doubled = matrixProduct(m_transitions.back(), m_transitions.back(), m_size, job);
        scaleRows(doubled, m_size, 1);
        if (m_tracksTimes) {
            Vector integral = matrixProduct(m_transitions.back(), m_integrals.back(), m_size, job);
            std::ranges::transform(integral, m_integrals.back(), integral.begin(), std::plus());
            scaleRows(integral, m_size, std::ldexp(m_step, int(m_transitions.size())));
            m_integrals.push_back(std::move(integral));
        }
        m_transitions.push_back(std::move(doubled));
    }
}

const Squaring::Stage& Squaring::stageFor(double time, const Job& job) {
    while (time < m_stages[m_depth - 1].time || time - m_stages[m_depth - 1].time >= m_stages[m_depth - 1].span)
        --m_depth;
    for (; time - m_stages[m_depth - 1].time >= m_step; ++m_depth) {
        const int exponent = std::ilogb(time - m_stages[m_depth - 1].time);
        const auto level = std::size_t(exponent - std::ilogb(m_step));
        extend(level, job);
        if (m_depth == m_stages.size())
            m_stages.emplace_back();
        const Stage& last = m_stages[m_depth - 1];
        Stage& stage = m_stages[m_depth];
        stage.span = std::ldexp(1.0, exponent);
        stage.time = last.time + stage.span;
        stage.probabilities.assign(m_size, 0);
        addRowTimesMatrix(last.probabilities, m_transitions[level], stage.probabilities);
        if (m_tracksTimes) {
            stage.times = last.times;
            addRowTimesMatrix(last.probabilities, m_integrals[level], stage.times);
        }
    }
    return m_stages[m_depth - 1];
}

const Solution& Squaring::at(double time, Quantity quantity, const Job& job) {
    if (quantity == Quantity::Time && !m_tracksTimes) {
        m_tracksTimes = true;
        m_transitions.clear();
        m_depth = 1;
    }
    const Stage& stage = stageFor(time, job);
    if (quantity == Quantity::Time) {
        m_solution.values = stage.times;
        m_scratch = stage.probabilities;
        advance(time - stage.time, m_scratch.data(), m_solution.values.data());
    } else {
        m_solution.values = stage.probabilities;
        advance(time - stage.time, m_solution.values.data(), nullptr);
    }
    // Each level adds a few roundings. A probability that has decayed to e^−x feels them x times, and x is below 700.
    const double levels = std::max(0, std::ilogb(time + m_step) - std::ilogb(m_step));
    const double decay = std::min(m_shift * time, 700.0);
    m_solution.relativeError = roundoff * (16 + double(m_size) + 4 * levels) * (1 + decay / 4);
    return m_solution;
}

} // namespace nines::markov
