#include "core/evaluation/quantity.h"

#include "core/support/numbers.h"

#include <numbers>

namespace nines {
namespace {

bool isNearOne(const Quantity& quantity) {
    return quantity.hasComplement() && quantity.value > 0.5;
}

double complementOf(const Quantity& quantity) {
    if (quantity.hasComplement())
        return quantity.complement;
    // A number such as 0.999999 is meant as written, and not as the double nearest to it.
    return quantity.value > 0.99 ? decimalComplement(quantity.value) : 1 - quantity.value;
}

double subtract(const Quantity& a, const Quantity& b) {
    const bool cancels = a.value > 0.5 && b.value > 0.5 && (a.value == 1 || isNearOne(a) || isNearOne(b));
    return cancels ? complementOf(b) - complementOf(a) : a.value - b.value;
}

Quantity applyToValues(Operator op, const Quantity& a, const Quantity& b) {
    const bool complements = a.hasComplement() || b.hasComplement();
    if (op == Operator::Subtract) {
        const bool flips = a.value == 1 && !a.hasComplement() && b.value >= 0 && b.value <= 1;
        return {.value = subtract(a, b), .complement = flips ? b.value : NAN};
    }
    if (op == Operator::Multiply)
        return {.value = a.value * b.value, .complement = a.complement + a.value * b.complement};
    if (op == Operator::Power && isNearOne(a) && b.value > 0) {
        const double logarithm = b.value * std::log1p(-a.complement);
        return {.value = std::exp(logarithm), .complement = -std::expm1(logarithm)};
    }
    if ((op == Operator::Ln || op == Operator::Log10) && isNearOne(a))
        return {std::log1p(-a.complement) / (op == Operator::Ln ? 1 : std::numbers::ln10)};
    if (complements && op >= Operator::Less && op <= Operator::NotEqual)
        return {apply(op, subtract(a, b), 0.0)};
    if (complements && (op == Operator::Min || op == Operator::Max))
        return (subtract(a, b) < 0) == (op == Operator::Min) ? a : b;
    return {apply(op, a.value, b.value)};
}

double propagatedError(Operator op, const Quantity& a, const Quantity& b, double result) {
    const auto scaled = [](double error, double slope) { return error == 0 ? 0 : error * std::abs(slope); };
    switch (op) {
    case Operator::Add:
    case Operator::Subtract: return a.error + b.error;
    case Operator::Multiply: return scaled(a.error, b.value) + scaled(b.error, a.value);
    case Operator::Divide: return scaled(a.error, 1 / b.value) + scaled(b.error, result / b.value);
    case Operator::Power:
        return scaled(a.error, b.value * std::pow(a.value, b.value - 1)) + scaled(b.error, result * std::log(a.value));
    case Operator::Mod: return a.error + scaled(b.error, a.value / b.value);
    case Operator::Min:
    case Operator::Max: return std::max(a.error, b.error);
    case Operator::Negate:
    case Operator::Abs:
    case Operator::Sin:
    case Operator::Cos: return a.error;
    case Operator::Tan: return scaled(a.error, 1 + result * result);
    case Operator::Exp:
    case Operator::Expm1: return scaled(a.error, std::exp(a.value));
    case Operator::Ln: return scaled(a.error, 1 / a.value);
    case Operator::Log1p: return scaled(a.error, 1 / (1 + a.value));
    case Operator::Log10: return scaled(a.error, 1 / (a.value * std::numbers::ln10));
    case Operator::Sqrt: return scaled(a.error, 0.5 / result);
    default: return 0;
    }
}

} // namespace

Quantity apply(Operator op, const Quantity& a, const Quantity& b) {
    Quantity result = applyToValues(op, a, b);
    if ((a.error > 0 || b.error > 0) && std::isfinite(result.value)) {
        const double error = propagatedError(op, a, b, result.value);
        const double smallerSide = std::fmin(std::abs(result.value), std::abs(result.complement));
        result.error = error > 0 ? error + roundoff * smallerSide : 0;
    }
    return result;
}

} // namespace nines
