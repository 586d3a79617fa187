#include "core/numerics/estimation/life_fit.h"

#include "core/numerics/estimation/life_likelihood.h"
#include "core/support/error.h"
#include "core/support/tr.h"

#include <algorithm>

namespace nines::estimation {
namespace {

/// Whether one instant lies within the bounds of every unit. The likelihood then rises as the spread shrinks to 0.
bool sharesAnInstant(const LifeSample& sample) {
    double latestLower = -infinity;
    double earliestUpper = infinity;
    const auto include = [&](double lower, double upper) {
        latestLower = std::max(latestLower, lower);
        earliestUpper = std::min(earliestUpper, upper);
    };
    if (!sample.failures.empty())
        include(sample.failures.back().time, sample.failures.front().time);
    if (!sample.survivors.empty())
        include(sample.survivors.back().time, infinity);
    if (!sample.earlier.empty())
        include(-infinity, sample.earlier.front().time);
    for (const LifeSample::Bracket& bracket : sample.between)
        include(bracket.lower, bracket.upper);
    return latestLower <= earliestUpper;
}

/// Why the sample cannot determine the family's parameters, or null.
const char* obstacle(const LifeSample& sample, Family family) {
    if (sample.failed() == 0)
        return Tr::mark("No estimate exists, because no unit has failed. "
                        "The exponential distribution still gives a lower bound on the mean life.");
    const auto outlivedZero = [](const auto& tallies) { return !tallies.empty() && tallies.back().time > 0; };
    if (!outlivedZero(sample.failures) && !outlivedZero(sample.survivors) &&
        (sample.between.empty() || sample.between.back().lower == 0))
        return Tr::mark("No estimate exists, because no unit is known to have worked for any time.");
    // Every unit then failed within a span that begins at its entry, which an ever higher rate explains ever better.
    if (!sample.entries.empty()) {
        LifeSample watched{sample.failures, sample.survivors, {}, {}, sample.entries};
        for (const LifeSample::Bracket& bracket : sample.between)
            watched.survivors.push_back({bracket.lower, bracket.count});
        if (watched.exposure().totalTime <= 0)
            return Tr::mark("No estimate exists, because no unit is known to have worked for any time.");
    }
    if (family == Family::Exponential)
        return nullptr;
    if (family != Family::Normal && !sample.failures.empty() && sample.failures.front().time == 0)
        return Tr::mark("No estimate exists, because a unit failed at time 0. "
                        "Enter it as a failure before the first inspection, or fit the exponential distribution.");
    if (sharesAnInstant(sample))
        return Tr::mark("No estimate exists, because every unit could have failed at one and the same time, so the "
                        "data show no spread. Add data, or fit the exponential distribution.");
    return nullptr;
}

using SampleLikelihood = std::function<Jet(const LifeSample&, const Jet&, const Jet&)>;

/// Climbs on the condensed sample, which leaves only the last steps to the whole one.
std::optional<Maximum> climb(const LifeSample& sample, const SampleLikelihood& likelihood, const Point& start,
                             const Job& job) {
    const auto on = [&](const LifeSample& data, const Point& from) {
        return maximise([&](const Jet& a, const Jet& b) { return likelihood(data, a, b); }, from, Vary::Both, job);
    };
    const std::optional<Maximum> near = on(sample.condensed(), start);
    return near ? on(sample, near->point) : near;
}

std::optional<Maximum> fitExponential(const LifeSample& sample, const Job& job) {
    const Exposure exposure = sample.exposure();
    const double rate = exposure.failures / exposure.totalTime;
    if (sample.isRightCensored()) {
        return Maximum{.point = {rate, 0},
                       .error = {2 * roundoff * rate, 0},
                       .logLikelihood = exposure.failures * (std::log(rate) - 1),
                       .covariance = {rate * rate / exposure.failures, 0, 0},
                       .steps = {}};
    }
    const auto likelihood = [&](const Jet& logRate, const Jet&) { return exponentialLikelihood(sample, logRate, job); };
    const std::optional<Maximum> found = maximise(likelihood, {std::log(rate), 0}, Vary::First, job);
    if (!found)
        return found;
    return found->reparameterised([](const Jet& logRate, const Jet&) { return std::array{exp(logRate), Jet()}; });
}

std::optional<Maximum> fitLocationScale(const LifeSample& sample, Family family, const Job& job) {
    using Shape = LocationScale::Shape;
    const Interval range = sample.range();
    const LocationScale law{family == Family::Weibull ? Shape::SmallestExtremeValue : Shape::Normal,
                            family != Family::Normal, range.upper};
    const double width = law.isLogarithmic ? std::log(range.upper / range.lower) : range.upper;

    // The start spreads the data over a few standard units, where nothing overflows.
    constexpr double standardUnits = 4;
    const auto likelihood = [&](const LifeSample& data, const Jet& shift, const Jet& slope) {
        return locationScaleLikelihood(data, law, shift, slope, job);
    };
    const std::optional<Maximum> found = climb(sample, likelihood, {-1, standardUnits / width}, job);
    if (!found)
        return found;
    return found->reparameterised([&](const Jet& shift, const Jet& slope) {
        const Jet location = (law.isLogarithmic ? std::log(law.origin) : law.origin) + shift / slope;
        return family == Family::Weibull ? std::array{slope, exp(location)} : std::array{location, 1 / slope};
    });
}

std::optional<Maximum> fitGamma(const LifeSample& sample, const Job& job) {
    const Exposure exposure = sample.exposure();
    const auto likelihood = [&](const LifeSample& data, const Jet& logShape, const Jet& logMean) {
        return gammaLikelihood(data, logShape, logMean, job);
    };
    // The tails underflow for a start that is too narrow, so a far outlier widens it.
    constexpr double farthest = 100;
    const double mean = std::max(exposure.totalTime / exposure.failures, sample.range().upper / farthest);
    std::optional<Maximum> found = climb(sample, likelihood, {0, std::log(mean)}, job);
    if (!found)
        return found;
    // The derivatives of the tails are differences, whose error the last Newton step does not show.
    constexpr double differencingError = 1e-10;
    if (sample.units() > unitsOf(sample.failures))
        found->error = {found->error[0] + differencingError, found->error[1] + differencingError};
    return found->reparameterised(
        [](const Jet& logShape, const Jet& logMean) { return std::array{exp(logShape), exp(logMean - logShape)}; });
}

std::optional<LifeFit> findFit(const LifeSample& sample, Family family, const Job& job) {
    if (obstacle(sample, family))
        return std::nullopt;
    const std::optional<Maximum> found = family == Family::Exponential ? fitExponential(sample, job)
                                         : family == Family::Gamma     ? fitGamma(sample, job)
                                                                       : fitLocationScale(sample, family, job);
    if (!found || !std::isfinite(found->covariance[0] + found->covariance[2]))
        return std::nullopt;
    return LifeFit{family, *found};
}

} // namespace

LifeFit fitLife(const LifeSample& sample, Family family, const Job& job) {
    if (const std::optional<LifeFit> fit = findFit(sample, family, job))
        return *fit;
    const char* cause = obstacle(sample, family);
    throw Error(cause ? Tr::tr(cause)
                      : Tr::tr("No finite estimate was found: the likelihood of these data shows no maximum. "
                               "Add data, or fit the exponential distribution."));
}

std::vector<LifeFit> rankLifeFits(const LifeSample& sample, const Job& job) {
    const LifeSample condensed = sample.condensed();
    std::vector<LifeFit> fits;
    for (const Family family : lifeFamilies) {
        if (const std::optional<LifeFit> fit = findFit(condensed, family, job))
            fits.push_back(*fit);
    }
    std::ranges::sort(fits, {}, &LifeFit::aic);
    return fits;
}

} // namespace nines::estimation
