#include "core/support/expectation.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>

namespace nines {
namespace {

/// Integrates over the probability, not the value, so that neither the scale nor the tails of the distribution matter.
/// The tanh-sinh rule (Takahasi and Mori, 1974) copes with the singular ends that this gives.
Expectation overPiece(const Distribution& distribution, const std::function<double(double)>& function, double from,
                      double to) {
    const double mass = distribution.between(from, to);
    if (mass == 0)
        return {};
    const double before = distribution.at(from).down;
    const double after = distribution.at(to).up;
    const auto valueAt = [&](double shareBelow, double shareAbove) {
        const double below = before + shareBelow * mass;
        const double above = after + shareAbove * mass;
        if (std::min(below, above) < std::numeric_limits<double>::min())
            return 0.0;
        return function(
            std::clamp(below <= above ? distribution.quantile(below) : distribution.quantileAbove(above), from, to));
    };
    double sum = std::numbers::pi / 4 * valueAt(0.5, 0.5);
    double size = std::abs(sum);
    const auto addPairAt = [&](double node) {
        const double share = 1 / (1 + std::exp(std::numbers::pi * std::sinh(node)));
        const double weight = std::numbers::pi * std::cosh(node) * share * (1 - share);
        const double low = valueAt(share, 1 - share);
        const double high = valueAt(1 - share, share);
        sum += weight * (low + high);
        size += weight * (std::abs(low) + std::abs(high));
    };
    constexpr int lastNode = 4; // leaves out 1e-37 of the mass at each end
    constexpr int fewestHalvings = 3;
    constexpr int mostHalvings = 9;
    // Each halving about doubles the digits, so the last change is far above the error.
    constexpr double tolerance = 1e-12;
    for (int node = 1; node <= lastNode; ++node)
        addPairAt(node);
    Expectation mean{sum, infinity};
    for (int halving = 1; halving <= mostHalvings; ++halving) {
        const double step = std::ldexp(1.0, -halving);
        for (int node = 1; node * step < lastNode; node += 2)
            addPairAt(node * step);
        mean = {step * sum, std::abs(step * sum - mean.value) + 8 * roundoff * step * size};
        if (halving >= fewestHalvings && mean.error <= tolerance * step * size)
            break;
    }
    return {mass * mean.value, mass * mean.error};
}

} // namespace

Expectation expectation(const Distribution& distribution, const std::function<double(double)>& function,
                        Distribution::Interval within, std::span<const double> kinks) {
    const auto [least, greatest] = distribution.support();
    if (least == greatest)
        return {least > within.low && least <= within.high ? function(least) : 0};
    const double low = std::max(within.low, least);
    const double high = std::min(within.high, greatest);
    std::vector<double> ends = distribution.breaks();
    ends.insert(ends.end(), kinks.begin(), kinks.end());
    std::erase_if(ends, [&](double end) { return !(end > low && end < high); });
    std::ranges::sort(ends);
    ends.push_back(high);
    Expectation total;
    double from = low;
    for (const double to : ends) {
        const Expectation piece = overPiece(distribution, function, std::exchange(from, to), to);
        total = {total.value + piece.value, total.error + piece.error};
    }
    return total;
}

} // namespace nines
