#include "core/numerics/estimation/life_likelihood.h"

#include "core/support/parallel.h"
#include "core/support/quiet_math.h"

#include <boost/math/special_functions/digamma.hpp>
#include <boost/math/special_functions/gamma.hpp>
#include <boost/math/special_functions/trigamma.hpp>

#include <algorithm>
#include <numbers>
#include <numeric>

namespace nines::estimation {
namespace {

constexpr double logRootTwoPi = 0.91893853320467274178;

Jet normalLogSurvival(const Jet& z) {
    constexpr double underflowsBeyond = 35;
    const double x = z.value;
    const double logDensity = -x * x / 2 - logRootTwoPi;
    if (x > underflowsBeyond) {
        const double excess = 1 / (x + 2 / (x + 3 / (x + 4 / (x + 5 / x)))); // Laplace's continued fraction
        const double hazard = x + excess;
        return compose(z, logDensity - std::log(hazard), -hazard, -hazard * excess);
    }
    const double survival = std::erfc(x / std::numbers::sqrt2) / 2;
    const double hazard = std::exp(logDensity) / survival;
    return compose(z, std::log(survival), -hazard, -hazard * (hazard - x));
}

class LocationScaleLaw {
public:
    LocationScaleLaw(const LocationScale& family, const Jet& shift, const Jet& slope)
        : m_family(family), m_shift(shift), m_slope(slope),
          m_logSlope(log(slope) - (family.isLogarithmic ? std::log(family.origin) : 0)) {}

    bool startsAtZero() const { return m_family.isLogarithmic; }

    Jet logDensity(double time) const {
        const double y = transformed(time);
        const Jet z = standardised(y);
        const Jet standard = isNormal() ? compose(z, -z.value * z.value / 2 - logRootTwoPi, -z.value, -1) : z - exp(z);
        return standard + m_logSlope - (m_family.isLogarithmic ? y : 0);
    }

    Jet logSurvival(double time) const {
        const Jet z = standardised(transformed(time));
        return isNormal() ? normalLogSurvival(z) : -exp(z);
    }

    Jet logFailure(double time) const {
        const Jet z = standardised(transformed(time));
        return isNormal() ? normalLogSurvival(-z) : log(oneMinusExp(exp(z)));
    }

private:
    bool isNormal() const { return m_family.shape == LocationScale::Shape::Normal; }

    /// From the origin, with every digit for a time that is near it.
    double transformed(double time) const {
        const double origin = m_family.origin;
        if (!m_family.isLogarithmic)
            return time - origin;
        return time > origin / 2 ? std::log1p((time - origin) / origin) : std::log(time / origin);
    }

    Jet standardised(double y) const { return y * m_slope - m_shift; }

    LocationScale m_family;
    Jet m_shift;
    Jet m_slope;
    Jet m_logSlope;
};

class ExponentialLaw {
public:
    explicit ExponentialLaw(const Jet& logRate) : m_logRate(logRate), m_rate(exp(logRate)) {}

    static bool startsAtZero() { return true; }
    Jet logDensity(double time) const { return m_logRate - time * m_rate; }
    Jet logSurvival(double time) const { return -time * m_rate; }
    Jet logFailure(double time) const { return log(oneMinusExp(time * m_rate)); }

private:
    Jet m_logRate;
    Jet m_rate;
};

class GammaLaw {
public:
    GammaLaw(const Jet& logShape, const Jet& logMean)
        : m_shape(exp(logShape)), m_logRate(logShape - logMean), m_rate(exp(m_logRate)),
          m_digamma(boost::math::digamma(m_shape.value, QuietMath())),
          m_logGamma(compose(m_shape, boost::math::lgamma(m_shape.value, QuietMath()), m_digamma,
                             boost::math::trigamma(m_shape.value, QuietMath()))) {}

    static bool startsAtZero() { return true; }

    Jet logDensity(double time) const {
        const double logTime = std::log(time);
        return m_shape * (m_logRate + logTime) - time * m_rate - m_logGamma - logTime;
    }

    Jet logSurvival(double time) const {
        return logTail(time, -1, [](double k, double x) { return boost::math::gamma_q(k, x, QuietMath()); });
    }

    Jet logFailure(double time) const {
        return logTail(time, 1, [](double k, double x) { return boost::math::gamma_p(k, x, QuietMath()); });
    }

private:
    /// The derivatives in the logarithm of x are analytic. Those in the shape have no closed form, and come from
    /// central differences of the fourth order.
    Jet logTail(double time, double sign, double (*tail)(double shape, double x)) const {
        const double k = m_shape.value;
        const double x = time * m_rate.value;
        const double step = 0.003 * std::min(k, std::sqrt(k));
        std::array<double, 5> f{};
        for (int i = 0; i < 5; ++i)
            f[i] = std::log(tail(k + (i - 2) * step, x));
        const double byShape = (8 * (f[3] - f[1]) - (f[4] - f[0])) / (12 * step);
        const double byShapeTwice = (16 * (f[3] + f[1]) - (f[4] + f[0]) - 30 * f[2]) / (12 * step * step);
        const double byLogX = sign * std::exp(k * std::log(x) - x - m_logGamma.value - f[2]);
        const double mixed = byLogX * (std::log(x) - m_digamma - byShape);
        return compose(m_shape, f[2], byShape, byShapeTwice) +
               compose(m_logRate, 0, byLogX, byLogX * (k - x - byLogX)) +
               mixed * ((m_shape - k) * (m_logRate - m_logRate.value));
    }

    Jet m_shape;
    Jet m_logRate;
    Jet m_rate;
    double m_digamma;
    Jet m_logGamma;
};

/// Blocks of a fixed size keep the rounding small, and the same for any number of threads.
template <class Entry, class Term>
Jet weightedSum(const std::vector<Entry>& entries, const Job& job, Term term) {
    constexpr std::size_t blockSize = 4096;
    std::vector<Jet> sums((entries.size() + blockSize - 1) / blockSize);
    parallelFor(sums.size(), [&](std::size_t block, int) {
        job.checkpoint();
        Jet sum;
        for (std::size_t i = block * blockSize; i < std::min(entries.size(), (block + 1) * blockSize); ++i)
            sum += entries[i].count * term(entries[i]);
        sums[block] = sum;
    });
    return std::accumulate(sums.begin(), sums.end(), Jet());
}

template <class Law>
Jet likelihoodUnder(const Law& law, const LifeSample& sample, const Job& job) {
    using Tally = LifeSample::Tally;
    const auto survived = [&](const Tally& tally) {
        return tally.time == 0 && law.startsAtZero() ? Jet() : law.logSurvival(tally.time);
    };
    // The difference is taken in whichever tail is the smaller.
    const auto failedBetween = [&](const LifeSample::Bracket& bracket) {
        if (bracket.lower == 0 && law.startsAtZero())
            return law.logFailure(bracket.upper);
        const Jet entered = law.logSurvival(bracket.lower);
        if (entered.value < -std::numbers::ln2)
            return entered + log(oneMinusExp(entered - law.logSurvival(bracket.upper)));
        const Jet failed = law.logFailure(bracket.upper);
        return failed + log(oneMinusExp(failed - law.logFailure(bracket.lower)));
    };
    return weightedSum(sample.failures, job, [&](const Tally& tally) { return law.logDensity(tally.time); }) +
           weightedSum(sample.earlier, job, [&](const Tally& tally) { return law.logFailure(tally.time); }) +
           weightedSum(sample.survivors, job, survived) + weightedSum(sample.between, job, failedBetween) -
           weightedSum(sample.entries, job, survived);
}

} // namespace

Jet locationScaleLikelihood(const LifeSample& sample, const LocationScale& family, const Jet& shift, const Jet& slope,
                            const Job& job) {
    return slope.value > 0 ? likelihoodUnder(LocationScaleLaw(family, shift, slope), sample, job) : -infinity;
}

Jet exponentialLikelihood(const LifeSample& sample, const Jet& logRate, const Job& job) {
    return likelihoodUnder(ExponentialLaw(logRate), sample, job);
}

Jet gammaLikelihood(const LifeSample& sample, const Jet& logShape, const Jet& logMean, const Job& job) {
    // Far outside any life data, and where the incomplete gamma function grows slow.
    constexpr double largestLogShape = 18;
    constexpr double largestLogMean = 600;
    if (std::abs(logShape.value) > largestLogShape || std::abs(logMean.value) > largestLogMean)
        return -infinity;
    return likelihoodUnder(GammaLaw(logShape, logMean), sample, job);
}

} // namespace nines::estimation
