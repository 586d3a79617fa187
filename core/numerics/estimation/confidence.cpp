#include "core/numerics/estimation/confidence.h"

#include "core/support/distribution.h"
#include "core/support/quiet_math.h"

#include <boost/math/special_functions/beta.hpp>

#include <cmath>

namespace nines::estimation {
namespace {

double halfChiSquareQuantile(double halfDegrees, double probability) {
    return Distribution(Distribution::Family::Gamma, {halfDegrees, 1}).quantile(probability);
}

double betaQuantile(double a, double b, double probability) {
    return boost::math::ibeta_inv(a, b, probability, QuietMath());
}

} // namespace

double normalQuantile(double probability) {
    return Distribution(Distribution::Family::Normal, {0, 1}).quantile(probability);
}

Interval waldInterval(double estimate, double standardError, double level) {
    const double margin = normalQuantile((1 + level) / 2) * standardError;
    return {estimate - margin, estimate + margin};
}

Interval logWaldInterval(double estimate, double standardError, double level) {
    const auto [down, up] = waldInterval(0, standardError / estimate, level);
    return {estimate * std::exp(down), estimate * std::exp(up)};
}

Interval logLogInterval(double estimate, double standardError, double level) {
    if (estimate == 0 || estimate == 1)
        return {estimate, estimate};
    const auto [lower, upper] = logWaldInterval(-std::log(estimate), standardError / estimate, level);
    return {std::exp(-upper), std::exp(-lower)};
}

Interval Exposure::rateInterval(double level) const {
    if (failures == 0)
        return {0, -std::log1p(-level) / totalTime};
    // A test that is stopped by the clock might have seen its next failure a moment later.
    const double atMost = endsAtFailure ? failures : failures + 1;
    return {rateQuantile((1 - level) / 2), halfChiSquareQuantile(atMost, (1 + level) / 2) / totalTime};
}

double Exposure::rateQuantile(double probability) const {
    return halfChiSquareQuantile(failures, probability) / totalTime;
}

double Trials::standardError() const {
    return std::sqrt(failures * (demands - failures) / demands) / demands;
}

double Trials::logLikelihood() const {
    if (failures == 0 || failures == demands)
        return 0;
    return failures * std::log(proportion()) + (demands - failures) * std::log1p(-proportion()) +
           std::lgamma(demands + 1) - std::lgamma(failures + 1) - std::lgamma(demands - failures + 1);
}

Interval Trials::interval(double level) const {
    const double successes = demands - failures;
    const double tail = failures == 0 || successes == 0 ? 1 - level : (1 - level) / 2;
    return {failures == 0 ? 0 : betaQuantile(failures, successes + 1, tail),
            successes == 0 ? 1 : betaQuantile(failures + 1, successes, 1 - tail)};
}

double Trials::quantile(double probability) const {
    return betaQuantile(failures + 0.5, demands - failures + 0.5, probability);
}

} // namespace nines::estimation
