#include "core/numerics/estimation/maximise.h"

#include "core/numerics/estimation/confidence.h"

#include <algorithm>

namespace nines::estimation {
namespace {

struct Direction {
    Point step{};
    std::array<double, 3> inverse{};
    double decrement = 0; ///< the squared length of the step, in standard errors
    bool isConcave = false;
};

double bilinear(const Point& a, const std::array<double, 3>& matrix, const Point& b) {
    return a[0] * matrix[0] * b[0] + (a[0] * b[1] + a[1] * b[0]) * matrix[1] + a[1] * matrix[2] * b[1];
}

/// Solves in units of each parameter's own curvature, so that their scales do not matter.
Direction newtonDirection(const Jet& at, Vary vary) {
    const bool movesFirst = vary != Vary::Second;
    const bool movesSecond = vary != Vary::First;
    const double first = movesFirst ? 1 / std::sqrt(std::abs(at.curvature[0])) : 0;
    const double second = movesSecond ? 1 / std::sqrt(std::abs(at.curvature[2])) : 0;
    double correlation = -at.curvature[1] * first * second;

    Direction direction;
    direction.isConcave =
        (!movesFirst || at.curvature[0] < 0) && (!movesSecond || at.curvature[2] < 0) && std::abs(correlation) < 1;
    constexpr double safeCorrelation = 0.99;
    if (!direction.isConcave)
        correlation = std::clamp(correlation, -safeCorrelation, safeCorrelation);
    const double determinant = 1 - correlation * correlation;
    direction.inverse = {first * first / determinant, -correlation * first * second / determinant,
                         second * second / determinant};
    direction.step = {bilinear({1, 0}, direction.inverse, at.slope), bilinear({0, 1}, direction.inverse, at.slope)};
    direction.decrement = bilinear(at.slope, direction.inverse, at.slope);
    return direction;
}

Point gradientOf(const Maximum& maximum, const std::function<double(const Point&)>& quantity) {
    Point gradient{};
    for (std::size_t i = 0; i < 2; ++i) {
        const double spread = std::sqrt(maximum.covariance.at(2 * i));
        if (spread == 0)
            continue;
        // Near enough to keep the parameter's sign, unless that is too near to tell the two points apart.
        const double step = 1e-4 * std::clamp(std::abs(maximum.point[i]), 1e-4 * spread, spread);
        Point above = maximum.point;
        Point below = maximum.point;
        above[i] += step;
        below[i] -= step;
        gradient[i] = (quantity(above) - quantity(below)) / (above[i] - below[i]);
    }
    return gradient;
}

} // namespace

Maximum Maximum::reparameterised(const std::function<std::array<Jet, 2>(const Jet&, const Jet&)>& map) const {
    const auto [a, b] = map(Jet::variable(point[0], 0), Jet::variable(point[1], 1));
    const auto carried = [&](const Jet& jet) {
        return std::abs(jet.slope[0]) * error[0] + std::abs(jet.slope[1]) * error[1];
    };
    return {.point = {a.value, b.value},
            .error = {carried(a), carried(b)},
            .logLikelihood = logLikelihood,
            .covariance = {bilinear(a.slope, covariance, a.slope), bilinear(a.slope, covariance, b.slope),
                           bilinear(b.slope, covariance, b.slope)},
            .steps = {}};
}

double Maximum::standardError(const std::function<double(const Point&)>& quantity) const {
    const Point gradient = gradientOf(*this, quantity);
    return std::sqrt(std::max(bilinear(gradient, covariance, gradient), 0.0));
}

double Maximum::numericalError(const std::function<double(const Point&)>& quantity) const {
    const Point gradient = gradientOf(*this, quantity);
    return std::abs(gradient[0]) * error[0] + std::abs(gradient[1]) * error[1];
}

Point Maximum::draw(std::span<const double> uniforms, bool firstIsPositive) const {
    const Point spread{std::sqrt(covariance[0]), std::sqrt(covariance[2])};
    const auto scaled = [](double value, double shift) { return value * std::exp(shift / value); };
    const double first = normalQuantile(uniforms[0]);
    Point drawn{firstIsPositive ? scaled(point[0], spread[0] * first) : point[0] + spread[0] * first, point[1]};
    if (spread[1] > 0) {
        const double correlation = spread[0] > 0 ? covariance[1] / (spread[0] * spread[1]) : 0;
        const double own = std::sqrt(1 - correlation * correlation) * normalQuantile(uniforms[1]);
        drawn[1] = scaled(point[1], spread[1] * (correlation * first + own));
    }
    return drawn;
}

std::optional<Maximum> maximise(const LogLikelihood& logLikelihood, const Point& start, Vary vary, const Job& job) {
    constexpr int mostSteps = 500;
    constexpr double leastDamping = 1e-30;
    // The gain of a step shorter than this drowns in rounding, but the quadratic model is then as good as exact.
    constexpr double trustedDecrement = 1e-4;
    // Convergence is quadratic, so one step beyond this leaves only rounding.
    constexpr double lastDecrement = 1e-13;

    const auto evaluate = [&](const Point& point) {
        job.checkpoint();
        return logLikelihood(Jet::variable(point[0], 0), Jet::variable(point[1], 1));
    };
    Point point = start;
    Jet at = evaluate(point);
    std::vector<Maximum::Step> steps{{point, at.value, 1}};
    bool hasArrived = false;
    for (int step = 0; step < mostSteps && at.isFinite(); ++step) {
        const Direction direction = newtonDirection(at, vary);
        if (!std::isfinite(direction.decrement))
            break;
        if (hasArrived && direction.isConcave) {
            const auto errorOf = [&](int i) { return std::abs(direction.step[i]) + 8 * roundoff * std::abs(point[i]); };
            return Maximum{point, {errorOf(0), errorOf(1)}, at.value, direction.inverse, steps};
        }
        // A sum over very many units is rounded more coarsely.
        const double coarseness = std::max(1.0, 1e-8 * std::abs(at.value));
        hasArrived = direction.decrement < coarseness * lastDecrement;
        const bool isTrusted = direction.isConcave && direction.decrement < coarseness * trustedDecrement;
        for (double damping = 1;; damping /= 2) {
            if (damping < leastDamping)
                return std::nullopt;
            const Point next{point[0] + damping * direction.step[0], point[1] + damping * direction.step[1]};
            const Jet there = evaluate(next);
            if (there.isFinite() && there.value > at.value - (isTrusted ? coarseness * trustedDecrement : 0)) {
                point = next;
                at = there;
                steps.push_back({point, at.value, damping});
                break;
            }
        }
    }
    return std::nullopt;
}

} // namespace nines::estimation
