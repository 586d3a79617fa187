#include "core/analysis/design/slope.h"

#include <cmath>

namespace nines::design {
namespace {

/// A difference quotient or an extrapolation of several, with the rounding noise in it or its error.
struct Quotient {
    double value = 0;
    double error = infinity;

    double relativeError() const { return error == 0 ? 0 : error / std::abs(value); }
};

using Difference = std::function<std::optional<Quotient>(double step)>;

/// Neville's extrapolation of ever smaller steps to zero, keeping the entry that agrees best with its neighbours
/// (Ridders, 1982). `order` is the power of the step in the quotient's error.
Quotient extrapolate(const Difference& quotientAt, double step, int order) {
    constexpr double shrink = 2;
    constexpr std::size_t mostColumns = 10;
    constexpr int mostSteps = 45;
    Quotient best;
    std::vector<Quotient> previous;
    for (int i = 0; i < mostSteps && best.relativeError() > 1e-11; ++i, step /= shrink) {
        const std::optional<Quotient> quotient = quotientAt(step);
        if (!quotient) {
            previous.clear();
            continue;
        }
        if (quotient->error > best.error)
            break;
        std::vector<Quotient> row = {*quotient};
        for (std::size_t j = 0; j < std::min(previous.size(), mostColumns); ++j) {
            const double weight = std::pow(shrink, double(order * (j + 1)));
            const Quotient next{(weight * row[j].value - previous[j].value) / (weight - 1),
                                (weight * row[j].error + previous[j].error) / (weight - 1)};
            const double error =
                next.error + std::max(std::abs(next.value - row[j].value), std::abs(next.value - previous[j].value));
            if (j > 0 && error < best.error)
                best = {next.value, error};
            row.push_back(next);
        }
        previous = std::move(row);
    }
    return best;
}

/// A small model's error figure is a bound far above its actual rounding; a large one's is what iteration left.
double noiseOf(const Estimate& y) {
    const double rounding = 2 * roundoff * std::min(std::abs(y.value), y.complement.value_or(infinity));
    return y.size > largeModel ? std::max(rounding, y.error) : rounding;
}

std::optional<Quotient> quotientOf(const std::optional<Estimate>& a, const std::optional<Estimate>& b, double width) {
    if (!a || !b || !std::isfinite(b->value - a->value))
        return std::nullopt;
    return Quotient{difference(*b, *a) / width, (noiseOf(*a) + noiseOf(*b)) / std::abs(width)};
}

class Differentiator {
public:
    explicit Differentiator(const Probe& probe) : m_probe(probe), m_x(probe.nominal()), m_y(probe.at(m_x)) {}

    std::optional<Quotient> between(double from, double to, double width) const {
        const std::optional<Estimate> first = from == m_x ? m_y : m_probe.tryAt(from);
        return quotientOf(first, m_probe.tryAt(to), width);
    }

    /// Steps are in the logarithm of the parameter, which keeps its sign and suits rates of any size.
    Quotient central() const {
        const Difference quotient = [&](double h) {
            return between(m_x * std::exp(-h), m_x * std::exp(h), 2 * h * m_x);
        };
        const bool hasRoom = m_x != 0 && m_probe.tryAt(m_x * (1 + 1e-9)) && m_probe.tryAt(m_x * (1 - 1e-9));
        return hasRoom ? extrapolate(quotient, 0.5, 2) : Quotient();
    }

    /// For a value at the edge of its range, such as a probability of 1.
    Quotient oneSided(double direction) const {
        const Difference quotient = [&](double h) { return between(m_x, m_x + direction * h, direction * h); };
        return extrapolate(quotient, m_x == 0 ? 0.25 : std::abs(m_x) / 4, 1);
    }

    /// A parameter that hardly matters shows no more than noise over small steps. But the measure is then close to a
    /// polynomial in it, or in its inverse, over a range that is wide enough to show it clearly.
    Quotient overWideSteps(double reach, bool inverse) const {
        const Difference quotient = [&](double h) {
            return inverse ? between(m_x, m_x / (1 + h), -h * m_x) : between(m_x, m_x * (1 + h), h * m_x);
        };
        return extrapolate(quotient, reach, 1);
    }

    const Estimate& nominal() const { return m_y; }

private:
    const Probe& m_probe;
    double m_x;
    Estimate m_y;
};

Quotient bestQuotient(const Differentiator& differentiator) {
    Quotient best = differentiator.central();
    for (const double direction : {1.0, -1.0}) {
        if (std::isinf(best.error))
            best = differentiator.oneSided(direction);
    }
    for (double reach = 1e2; reach <= 1e18 && best.relativeError() > 1e-8; reach *= 1e4) {
        for (const bool inverse : {false, true}) {
            const Quotient wide = differentiator.overWideSteps(reach, inverse);
            const bool agrees = std::abs(wide.value - best.value) <= best.error + wide.error;
            if (agrees && wide.relativeError() < std::min(best.relativeError(), 1e-2))
                best = wide;
        }
        if (differentiator.nominal().size > largeModel)
            break;
    }
    return best;
}

} // namespace

Inexact slopeAt(const Probe& probe, double x, double firstStep) {
    const Difference central = [&](double h) {
        const std::optional<Estimate> below = probe.tryAt(x - h);
        return quotientOf(below, probe.tryAt(x + h), 2 * h);
    };
    const Quotient slope = extrapolate(central, firstStep, 2);
    return {slope.value, slope.error};
}

Estimate slopeOf(const Probe& probe) {
    const Differentiator differentiator(probe);
    const double x = probe.nominal();
    std::optional<Quotient> quotient;
    if (probe.isWhole())
        quotient = differentiator.between(x, x + 1, 1);
    if (probe.isWhole() && !quotient)
        quotient = differentiator.between(x, x - 1, -1);
    if (!probe.isWhole())
        quotient = bestQuotient(differentiator);
    if (!quotient || std::isinf(quotient->error))
        return {.value = NAN,
                .notes = {Tr::tr("The measure has no derivative with respect to %1.").arg(probe.parameter())}};
    return {.value = quotient->value + 0.0,
            .error = quotient->error,
            .errorKind = ErrorKind::Estimate,
            .method = probe.isWhole() ? Tr::tr("difference over one whole step") : Tr::tr("extrapolated differences"),
            .size = differentiator.nominal().size};
}

} // namespace nines::design
