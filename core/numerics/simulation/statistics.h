#pragma once

#include <cstdint>

namespace nines::simulation {

/// What one run found. The estimate is the sum of the numerators over the sum of the denominators.
struct Sample {
    double numerator = 0;
    double denominator = 1;
};

/// An estimate with its confidence interval.
struct Reading {
    double value = 0;
    double complement = 1; ///< for a probability
    double halfWidth = 0;
    std::int64_t runs = 0;
    bool isSound = false;  ///< enough runs differ for the width to be a measure of precision, and not just a bound
    bool isSettled = true; ///< if not, the runs are too short for the long run, and the interval holds every value
};

struct Interval {
    double low = 0;
    double high = 0;
};

/// The factor of a two-sided Student interval. It is infinite below two runs.
double studentFactor(double level, std::int64_t runs);

/// How often something may happen, on average, in a set of runs none of which has seen it: the limit of the score
/// interval for a count of 0.
double unseenCount(double level);

/// Intervals for proportions of one number of runs: Student's, or Wilson's score interval near 0 and 1.
class ProportionInterval {
public:
    ProportionInterval(double level, std::int64_t runs);
    Interval operator()(std::int64_t count) const;

private:
    std::int64_t m_runs;
    double m_student;
    double m_normal;
};

/// Running sums of samples, after Welford and Chan.
class Tally {
public:
    /// What is known about the samples.
    enum class Kind {
        Any,
        Share,    ///< the numerator lies between 0 and the denominator
        Weighted, ///< by likelihood ratios, so that a few runs may outweigh the rest
    };

    /// Fewer runs than this that see anything say too little about the variance.
    static constexpr std::int64_t enoughHits = 50;

    void add(Sample sample);
    void merge(const Tally& other);
    std::int64_t runs() const { return m_runs; }
    /// The runs in which neither number was 0.
    std::int64_t hits() const { return m_hits; }
    const Sample& mean() const { return m_mean; }
    double ratio() const { return m_mean.numerator / m_mean.denominator; }
    /// Of the ratio, by the delta method.
    double standardError() const;
    Reading reading(Kind kind, double level) const;

private:
    std::int64_t m_runs = 0;
    std::int64_t m_hits = 0;
    std::int64_t m_misses = 0; ///< runs whose two numbers differ
    bool m_isInfinite = false;
    Sample m_mean{0, 0};
    Sample m_largest{0, 0};
    /// Sums of squared deviations. Long doubles hold the squares of the smallest probabilities.
    long double m_xx = 0;
    long double m_xy = 0;
    long double m_yy = 0;
};

} // namespace nines::simulation
