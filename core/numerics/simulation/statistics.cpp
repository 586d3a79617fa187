#include "core/numerics/simulation/statistics.h"

#include "core/support/estimate.h"

#include <boost/math/distributions/normal.hpp>
#include <boost/math/distributions/students_t.hpp>

#include <algorithm>
#include <cmath>

namespace nines::simulation {
namespace {

double normalFactor(double level) {
    return quantile(complement(boost::math::normal(), (1 - level) / 2));
}

} // namespace

double studentFactor(double level, std::int64_t runs) {
    return runs < 2 ? infinity : quantile(complement(boost::math::students_t(double(runs - 1)), (1 - level) / 2));
}

double unseenCount(double level) {
    return std::pow(normalFactor(level), 2);
}

ProportionInterval::ProportionInterval(double level, std::int64_t runs)
    : m_runs(runs), m_student(studentFactor(level, runs)), m_normal(normalFactor(level)) {}

Interval ProportionInterval::operator()(std::int64_t count) const {
    const auto n = double(m_runs);
    const double p = double(count) / n;
    if (std::min(count, m_runs - count) >= Tally::enoughHits) {
        const double half = m_student * std::sqrt(p * (1 - p) / (n - 1));
        return {std::max(0.0, p - half), std::min(1.0, p + half)};
    }
    const double square = m_normal * m_normal;
    const double centre = (double(count) + square / 2) / (n + square);
    const double half = m_normal * std::sqrt(n * p * (1 - p) + square / 4) / (n + square);
    return {count == 0 ? 0 : centre - half, count == m_runs ? 1 : centre + half};
}

void Tally::add(Sample sample) {
    Tally one;
    one.m_runs = 1;
    one.m_hits = sample.numerator != 0 && sample.denominator != 0 ? 1 : 0;
    one.m_misses = sample.numerator != sample.denominator ? 1 : 0;
    one.m_isInfinite = std::isinf(sample.numerator);
    one.m_mean = sample;
    one.m_largest = {std::abs(sample.numerator), sample.denominator};
    merge(one);
}

void Tally::merge(const Tally& other) {
    if (other.m_runs == 0)
        return;
    const auto former = double(m_runs);
    m_runs += other.m_runs;
    m_hits += other.m_hits;
    m_misses += other.m_misses;
    if (m_isInfinite || other.m_isInfinite) {
        m_mean = std::exchange(m_isInfinite, true) ? m_mean : other.m_mean;
        return;
    }
    const double share = double(other.m_runs) / double(m_runs);
    const double dx = other.m_mean.numerator - m_mean.numerator;
    const double dy = other.m_mean.denominator - m_mean.denominator;
    const long double weight = former * share;
    m_xx += other.m_xx + weight * dx * dx;
    m_xy += other.m_xy + weight * dx * dy;
    m_yy += other.m_yy + weight * dy * dy;
    m_mean = {m_mean.numerator + share * dx, m_mean.denominator + share * dy};
    m_largest = {std::max(m_largest.numerator, other.m_largest.numerator),
                 std::max(m_largest.denominator, other.m_largest.denominator)};
}

double Tally::standardError() const {
    if (m_runs < 2)
        return infinity;
    const long double ratio = m_mean.numerator / m_mean.denominator;
    const long double squares = std::max(0.0L, m_xx - 2 * ratio * m_xy + ratio * ratio * m_yy);
    return double(std::sqrt(squares / (m_runs - 1) / m_runs) / m_mean.denominator);
}

Reading Tally::reading(Kind kind, double level) const {
    if (m_isInfinite)
        return {.value = m_mean.numerator, .runs = m_runs, .isSound = true};
    if (m_mean.denominator == 0)
        return {.value = m_mean.numerator == 0 ? 0 : infinity, .halfWidth = infinity, .runs = m_runs};

    const double value = ratio();
    Reading reading{value, 1 - value, studentFactor(level, m_runs) * standardError(), m_runs};
    const std::int64_t rarer = kind == Kind::Share ? std::min(m_hits, m_misses) : m_hits;
    reading.isSound = rarer >= enoughHits;
    if (kind == Kind::Weighted && m_hits > 0) {
        // Likelihood ratios are skewed, or all alike, so the interval allows for unseen runs as far off as the largest.
        constexpr double mostOfOneRun = 0.05;
        const double largest =
            std::max(m_largest.numerator / std::abs(m_mean.numerator), m_largest.denominator / m_mean.denominator) /
            double(m_runs);
        reading.isSound = reading.isSound && largest <= mostOfOneRun;
        reading.halfWidth = std::max(reading.halfWidth, unseenCount(level) * largest * std::abs(value));
    }
    // A heavy tail shows in the largest run long before it does in the variance.
    if (kind != Kind::Weighted && rarer >= enoughHits) {
        const double excess = m_largest.numerator - std::abs(m_mean.numerator);
        reading.halfWidth =
            std::max(reading.halfWidth, unseenCount(level) * excess / double(m_runs) / m_mean.denominator);
    }
    // Runs that all agree, as on the output of a plant that was never seen down, do not rule out a rare other kind.
    constexpr double rounding = 1e-12;
    if (rarer > 0 && reading.halfWidth <= rounding * std::abs(value)) {
        reading.halfWidth = std::abs(value) * ProportionInterval(level, m_runs)(0).high;
        return reading;
    }
    if (rarer >= enoughHits)
        return reading;

    // So few runs differ from the rest that their number is uncertain: widen as the score interval of that count does.
    const auto n = double(m_runs);
    const double counted = double(rarer) / n;
    const double reach = ProportionInterval(level, m_runs)(rarer).high - counted;
    if (rarer == 0)
        reading.halfWidth = kind == Kind::Share ? reach : reach / m_mean.denominator;
    else if (2 * rarer < m_runs)
        reading.halfWidth *= std::max(1.0, reach / (normalFactor(level) * std::sqrt(counted * (1 - counted) / n)));
    return reading;
}

} // namespace nines::simulation
