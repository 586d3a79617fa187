#include "core/numerics/estimation/growth_fit.h"

#include "core/support/estimate.h"

#include <boost/math/tools/minima.hpp>

#include <algorithm>

namespace nines::estimation {
namespace {

/// The decay rate is scanned as a power of ten of its product with the length of the test.
constexpr double leastExponent = -5;
constexpr double exponentStep = 0.5;
constexpr int scanPoints = 33;

std::variant<Point, NoGrowthFit> scanProfile(const GrowthLaw& law, double end, const Job& job) {
    const auto pointAt = [&](double exponent) { return law.profile(std::pow(10.0, exponent) / end); };
    const auto loss = [&](double exponent) {
        job.checkpoint();
        const Point point = pointAt(exponent);
        const double value = law.logLikelihood(point[0], point[1]).value;
        return std::isfinite(value) ? -value : std::numeric_limits<double>::max();
    };
    std::array<double, scanPoints> losses{};
    for (int i = 0; i < scanPoints; ++i)
        losses.at(i) = loss(leastExponent + i * exponentStep);

    const auto best = std::ranges::min_element(losses) - losses.begin();
    const double nearlyBest = losses.at(best) + 1e-13 * (1 + std::abs(losses.at(best)));
    if (losses.back() <= nearlyBest)
        return NoGrowthFit::NoMaximum;
    if (losses.front() <= nearlyBest)
        return NoGrowthFit::NoGrowth;
    constexpr int bits = 16;
    const double exponent = leastExponent + double(best) * exponentStep;
    return pointAt(
        boost::math::tools::brent_find_minima(loss, exponent - exponentStep, exponent + exponentStep, bits).first);
}

} // namespace

std::variant<GrowthFit, NoGrowthFit> fitGrowth(const GrowthLaw& law, const History& history,
                                               const std::optional<Point>& start, const Job& job) {
    if (history.failures() < 2 || history.times.size() < 2 || history.end == 0)
        return NoGrowthFit::TooFewFailures;
    const std::variant<Point, NoGrowthFit> scanned = scanProfile(law, history.end, job);
    if (const auto* reason = std::get_if<NoGrowthFit>(&scanned))
        return *reason;

    const Point best = std::get<Point>(scanned);
    const bool isOnFloor = best[0] <= law.floor();
    const auto likelihood = [&](const Jet& first, const Jet& second) { return law.logLikelihood(first, second); };
    const std::optional<Maximum> found = maximise(likelihood, best, isOnFloor ? Vary::Second : Vary::Both, job);
    if (!found)
        return NoGrowthFit::NoMaximum;
    if (start && !isOnFloor) {
        constexpr double sameHeight = 1e-8;
        const std::optional<Maximum> reached = maximise(likelihood, *start, Vary::Both, job);
        if (reached && reached->logLikelihood > found->logLikelihood - sameHeight)
            return GrowthFit{*reached};
    }
    return GrowthFit{*found, isOnFloor};
}

} // namespace nines::estimation
