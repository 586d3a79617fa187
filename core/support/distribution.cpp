#include "core/support/distribution.h"

#include "core/support/contract.h"
#include "core/support/error.h"
#include "core/support/expectation.h"
#include "core/support/numbers.h"
#include "core/support/quiet_math.h"
#include "core/support/tr.h"

#include <boost/math/special_functions/erf.hpp>
#include <boost/math/special_functions/gamma.hpp>

#include <algorithm>
#include <cmath>
#include <numbers>

namespace nines {
namespace {

using Family = Distribution::Family;

constexpr auto familySignatures = std::to_array<Distribution::Signature>({
    {Family::Exponential, "exponential", Tr::mark("Exponential"), {"rate"}, 1},
    {Family::Weibull, "weibull", Tr::mark("Weibull"), {"shape", "scale", "delay"}, 2},
    {Family::Lognormal, "lognormal", Tr::mark("Lognormal"), {"mu", "sigma"}, 2},
    {Family::Normal, "normal", Tr::mark("Normal"), {"mu", "sigma"}, 2},
    {Family::Gamma, "gamma", Tr::mark("Gamma"), {"shape", "scale"}, 2},
    {Family::Erlang, "erlang", Tr::mark("Erlang"), {"phases", "rate"}, 2},
    {Family::Deterministic, "deterministic", Tr::mark("Deterministic"), {"time"}, 1},
    {Family::Uniform, "uniform", Tr::mark("Uniform"), {"low", "high"}, 2},
    {Family::Triangular, "triangular", Tr::mark("Triangular"), {"low", "mode", "high"}, 3},
    {Family::Truncated, "truncated", Tr::mark("Truncated"), {"distribution", "low", "high"}, 3},
});

/// What the parameters fail to meet, or null.
const char* brokenRule(Family family, const std::array<double, 3>& parameters) {
    const auto [a, b, c] = parameters;
    const auto unless = [](bool holds, const char* rule) { return holds ? nullptr : rule; };
    if (!std::isfinite(a) || !std::isfinite(b) || !std::isfinite(c))
        return Tr::mark("its parameters must be finite numbers");
    switch (family) {
    case Family::Exponential: return unless(a >= 0, Tr::mark("a rate cannot be negative"));
    case Family::Weibull:
    case Family::Gamma:
        return c < 0 ? Tr::mark("a time cannot be negative")
                     : unless(a > 0 && b > 0, Tr::mark("shape and scale must be positive"));
    case Family::Lognormal:
    case Family::Normal: return unless(b > 0, Tr::mark("sigma must be positive"));
    case Family::Erlang:
        return unless(a >= 1 && a == std::floor(a) && b > 0,
                      Tr::mark("it needs a whole number of phases and a positive rate"));
    case Family::Deterministic: return unless(a >= 0, Tr::mark("a time cannot be negative"));
    case Family::Uniform: return unless(a < b, Tr::mark("the low end must lie below the high end"));
    case Family::Triangular:
        return unless(a <= b && b <= c && a < c, Tr::mark("the mode must lie between the low and the high end"));
    case Family::Truncated: break;
    }
    return nullptr;
}

UpDown fromCumulativeHazard(double hazard) {
    return {.up = std::exp(-hazard), .down = -std::expm1(-hazard)};
}

UpDown standardNormal(double z) {
    return {.up = std::erfc(z / std::numbers::sqrt2) / 2, .down = std::erfc(-z / std::numbers::sqrt2) / 2};
}

double standardNormalDensity(double z) {
    return std::exp(-z * z / 2) * std::numbers::inv_sqrtpi / std::numbers::sqrt2;
}

double standardNormalQuantile(double probability) {
    return -std::numbers::sqrt2 * boost::math::erfc_inv(2 * probability, QuietMath());
}

UpDown standardGamma(double shape, double x) {
    if (x <= 0 || std::isinf(x))
        return x <= 0 ? UpDown{1, 0} : UpDown{0, 1};
    return {.up = boost::math::gamma_q(shape, x, QuietMath()), .down = boost::math::gamma_p(shape, x, QuietMath())};
}

double standardGammaDensity(double shape, double x) {
    return x < 0 || std::isinf(x) ? 0 : boost::math::gamma_p_derivative(shape, x, QuietMath());
}

UpDown triangular(double low, double mode, double high, double t) {
    if (t <= low || t >= high)
        return t <= low ? UpDown{1, 0} : UpDown{0, 1};
    if (t < mode) {
        const double below = (t - low) * (t - low) / ((high - low) * (mode - low));
        return {1 - below, below};
    }
    const double above = (high - t) * (high - t) / ((high - low) * (high - mode));
    return {above, 1 - above};
}

QString truncatedText(const Distribution& whole, double low, double high) {
    return QString("truncated(%1, %2, %3)").arg(whole.text(), exactText(low), exactText(high));
}

/// The value that splits a truncated distribution into these shares, found from the nearer tail of the whole.
double quantileWithin(const Distribution& part, double mass, UpDown shares) {
    const Distribution whole = part.untruncated();
    const auto [low, high] = part.support();
    const double below = whole.at(low).down + shares.down * mass;
    const double above = whole.at(high).up + shares.up * mass;
    return std::clamp(below <= above ? whole.quantile(below) : whole.quantileAbove(above), low, high);
}

} // namespace

const Distribution::Signature* Distribution::findSignature(const QString& name) {
    const auto* found =
        std::ranges::find_if(familySignatures, [&](const auto& s) { return name == QLatin1String(s.name); });
    return found == familySignatures.end() ? nullptr : found;
}

Distribution::Distribution(Family family, std::array<double, 3> parameters)
    : m_family(family), m_parameters(parameters) {
    NINES_EXPECTS(family != Family::Truncated);
    if (const char* rule = brokenRule(family, parameters))
        throw Error(Tr::tr("%1 is not a valid distribution: %2.").arg(text(), Tr::tr(rule)));
}

Distribution Distribution::truncated(double low, double high) const {
    const auto refusal = [&](const QString& rule) {
        return Error(Tr::tr("%1 is not a valid distribution: %2.").arg(truncatedText(*this, low, high), rule));
    };
    if (!(low < high))
        throw refusal(Tr::tr("the low end must lie below the high end"));
    const Interval own = support();
    if (low <= own.low && own.high <= high)
        return *this;
    Distribution part;
    part.m_family = Family::Truncated;
    part.m_parameters = {std::max(low, own.low), std::min(high, own.high)};
    const Distribution whole = untruncated();
    part.m_wholeFamily = whole.m_family;
    part.m_wholeParameters = whole.m_parameters;
    part.m_mass = whole.between(part.parameter(0), part.parameter(1));
    // Shares of a smaller mass would underflow.
    constexpr double leastMass = 1e-280;
    if (part.m_mass < leastMass)
        throw refusal(Tr::tr("the interval holds no probability"));
    if (m_family == Family::Uniform)
        return {Family::Uniform, part.m_parameters};
    part.m_mean = expectation(part, [](double value) { return value; }).value;
    return part;
}

Distribution Distribution::untruncated() const {
    if (m_family != Family::Truncated)
        return *this;
    Distribution whole;
    whole.m_family = m_wholeFamily;
    whole.m_parameters = m_wholeParameters;
    return whole;
}

Distribution Distribution::scaled(double factor) const {
    NINES_EXPECTS(factor > 0);
    const auto [a, b, c] = m_parameters;
    switch (m_family) {
    case Family::Exponential: return exponential(a / factor);
    case Family::Weibull:
    case Family::Gamma: return {m_family, {a, b * factor, c * factor}};
    case Family::Lognormal: return {m_family, {a + std::log(factor), b}};
    case Family::Erlang: return {m_family, {a, b / factor}};
    case Family::Normal:
    case Family::Deterministic:
    case Family::Uniform:
    case Family::Triangular: return {m_family, {a * factor, b * factor, c * factor}};
    case Family::Truncated: break;
    }
    return untruncated().scaled(factor).truncated(a * factor, b * factor);
}

const Distribution::Signature& Distribution::signature() const {
    return *std::ranges::find(familySignatures, m_family, &Signature::family);
}

UpDown Distribution::at(double t) const {
    const auto [a, b, c] = m_parameters;
    switch (m_family) {
    case Family::Exponential: return fromCumulativeHazard(t > 0 && a > 0 ? a * t : 0);
    case Family::Weibull: return fromCumulativeHazard(t > c ? std::pow((t - c) / b, a) : 0);
    case Family::Lognormal: return t > 0 ? standardNormal((std::log(t) - a) / b) : UpDown{1, 0};
    case Family::Normal: return standardNormal((t - a) / b);
    case Family::Gamma: return standardGamma(a, t / b);
    case Family::Erlang: return standardGamma(a, t * b);
    case Family::Deterministic: return t < a ? UpDown{1, 0} : UpDown{0, 1};
    case Family::Uniform: return {std::clamp((b - t) / (b - a), 0.0, 1.0), std::clamp((t - a) / (b - a), 0.0, 1.0)};
    case Family::Triangular: return triangular(a, b, c, t);
    case Family::Truncated: break;
    }
    if (t <= a || t >= b)
        return t <= a ? UpDown{1, 0} : UpDown{0, 1};
    const Distribution whole = untruncated();
    return {.up = std::min(whole.between(t, b) / m_mass, 1.0), .down = std::min(whole.between(a, t) / m_mass, 1.0)};
}

double Distribution::between(double from, double to) const {
    if (from >= to)
        return 0;
    const UpDown first = at(from);
    const UpDown last = at(to);
    const bool isLowTail = last.down <= first.up;
    const double mass = std::max(isLowTail ? last.down - first.down : first.up - last.up, 0.0);
    // Where that difference has cancelled, the interval is so narrow that the density is nearly a polynomial in it.
    constexpr double cancelled = 1e-3;
    if (mass >= cancelled * (isLowTail ? last.down : first.up) ||
        std::ranges::any_of(breaks(), [&](double kink) { return kink > from && kink < to; }))
        return mass;
    const double middle = (from + to) / 2;
    const double offset = (to - from) / 2 * std::sqrt(0.6); // Gauss-Legendre, of three points
    const double sum =
        (to - from) * (5 * density(middle - offset) + 8 * density(middle) + 5 * density(middle + offset)) / 18;
    return std::abs(sum - mass) <= 64 * roundoff * (isLowTail ? last.down : first.up) ? sum : mass;
}

double Distribution::density(double t) const {
    const auto [a, b, c] = m_parameters;
    const double survival = m_family == Family::Exponential || m_family == Family::Weibull ? at(t).up : 1;
    switch (m_family) {
    case Family::Exponential: return t < 0 ? 0 : a * survival;
    case Family::Weibull: return t < c || survival == 0 ? 0 : a / b * std::pow((t - c) / b, a - 1) * survival;
    case Family::Lognormal: return t > 0 ? standardNormalDensity((std::log(t) - a) / b) / (b * t) : 0;
    case Family::Normal: return standardNormalDensity((t - a) / b) / b;
    case Family::Gamma: return standardGammaDensity(a, t / b) / b;
    case Family::Erlang: return standardGammaDensity(a, t * b) * b;
    case Family::Deterministic: return t == a ? infinity : 0;
    case Family::Uniform: return t < a || t > b ? 0 : 1 / (b - a);
    case Family::Triangular:
        if (t < a || t >= c)
            return 0;
        return t < b ? 2 * (t - a) / ((c - a) * (b - a)) : 2 * (c - t) / ((c - a) * (c - b));
    case Family::Truncated: return t < a || t > b ? 0 : untruncated().density(t) / m_mass;
    }
    return 0;
}

double Distribution::mean() const {
    const auto [a, b, c] = m_parameters;
    switch (m_family) {
    case Family::Exponential: return 1 / a;
    case Family::Weibull: return c + b * std::tgamma(1 + 1 / a);
    case Family::Lognormal: return std::exp(a + b * b / 2);
    case Family::Normal:
    case Family::Deterministic: return a;
    case Family::Gamma: return a * b;
    case Family::Erlang: return a / b;
    case Family::Uniform: return (a + b) / 2;
    case Family::Triangular: return (a + b + c) / 3;
    case Family::Truncated: return m_mean;
    }
    return 0;
}

double Distribution::meanTime(double limit) const {
    const Interval values = support();
    if (values.low >= 0 && values.high <= limit)
        return mean();
    if (isExponential())
        return never() ? limit : at(limit).down * mean();
    const double within = expectation(*this, [](double value) { return value; }, {0, limit}).value;
    return std::isinf(limit) ? within : within + limit * at(limit).up;
}

double Distribution::quantile(double probability) const {
    const auto [a, b, c] = m_parameters;
    switch (m_family) {
    case Family::Exponential: return a == 0 ? infinity : -std::log1p(-probability) / a;
    case Family::Weibull: return c + b * std::pow(-std::log1p(-probability), 1 / a);
    case Family::Lognormal: return std::exp(a + b * standardNormalQuantile(probability));
    case Family::Normal: return a + b * standardNormalQuantile(probability);
    case Family::Gamma: return b * boost::math::gamma_p_inv(a, probability, QuietMath());
    case Family::Erlang: return boost::math::gamma_p_inv(a, probability, QuietMath()) / b;
    case Family::Deterministic: return a;
    case Family::Uniform: return a + probability * (b - a);
    case Family::Triangular:
        return probability < (b - a) / (c - a) ? a + std::sqrt(probability * (c - a) * (b - a))
                                               : c - std::sqrt((1 - probability) * (c - a) * (c - b));
    case Family::Truncated: break;
    }
    return probability > 0.5 ? quantileAbove(1 - probability)
                             : quantileWithin(*this, m_mass, {1 - probability, probability});
}

double Distribution::quantileAbove(double probability) const {
    const auto [a, b, c] = m_parameters;
    switch (m_family) {
    case Family::Exponential: return a == 0 ? infinity : -std::log(probability) / a;
    case Family::Weibull: return c + b * std::pow(-std::log(probability), 1 / a);
    case Family::Lognormal: return std::exp(a - b * standardNormalQuantile(probability));
    case Family::Normal: return a - b * standardNormalQuantile(probability);
    case Family::Gamma: return b * boost::math::gamma_q_inv(a, probability, QuietMath());
    case Family::Erlang: return boost::math::gamma_q_inv(a, probability, QuietMath()) / b;
    case Family::Deterministic: return a;
    case Family::Uniform: return b - probability * (b - a);
    case Family::Triangular:
        return probability < (c - b) / (c - a) ? c - std::sqrt(probability * (c - a) * (c - b))
                                               : a + std::sqrt((1 - probability) * (c - a) * (b - a));
    case Family::Truncated: break;
    }
    return quantileWithin(*this, m_mass, {probability, 1 - probability});
}

Distribution::Interval Distribution::support() const {
    const auto [a, b, c] = m_parameters;
    switch (m_family) {
    case Family::Exponential: return {a == 0 ? infinity : 0, infinity};
    case Family::Weibull: return {c, infinity};
    case Family::Lognormal:
    case Family::Gamma:
    case Family::Erlang: return {0, infinity};
    case Family::Normal: return {-infinity, infinity};
    case Family::Deterministic: return {a, a};
    case Family::Triangular: return {a, c};
    case Family::Uniform:
    case Family::Truncated: break;
    }
    return {a, b};
}

std::vector<double> Distribution::breaks() const {
    const auto [low, high] = support();
    std::vector<double> points = {low, high};
    if (const Distribution whole = untruncated(); whole.family() == Family::Triangular)
        points.insert(points.begin() + 1, std::clamp(whole.parameter(1), low, high));
    std::erase_if(points, [](double point) { return std::isinf(point); });
    points.erase(std::unique(points.begin(), points.end()), points.end());
    return points;
}

std::optional<Distribution::Phases> Distribution::phases() const {
    constexpr double mostPhases = 10'000;
    const auto [a, b, c] = m_parameters;
    if (isExponential())
        return Phases{1, a};
    if (m_family == Family::Weibull && a == 1 && c == 0)
        return Phases{1, 1 / b};
    if ((m_family == Family::Erlang || m_family == Family::Gamma) && a == std::floor(a) && a <= mostPhases)
        return Phases{int(a), m_family == Family::Erlang ? b : 1 / b};
    return std::nullopt;
}

QString Distribution::text() const {
    if (m_family == Family::Truncated)
        return truncatedText(untruncated(), m_parameters[0], m_parameters[1]);
    QStringList arguments;
    for (int i = 0; i < int(m_parameters.size()); ++i) {
        if (i < signature().required || m_parameters.at(i) != 0)
            arguments << exactText(m_parameters.at(i));
    }
    return QString("%1(%2)").arg(signature().name, arguments.join(", "));
}

} // namespace nines
