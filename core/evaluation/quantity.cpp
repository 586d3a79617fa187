#include "core/evaluation/quantity.h"

#include <cmath>

namespace nines {
namespace {

bool isNearOne(const Quantity& quantity) {
    return quantity.isProbability && quantity.value() > 0.5;
}

/// A double has too few digits left for the complement of such a number, whatever it stands for.
bool showsComplement(const Quantity& quantity) {
    constexpr double sixNines = 0.999999;
    return quantity.isProbability || (quantity.value() > sixNines && quantity.number.complement() > 0);
}

bool givesProbability(Operator op, const Quantity& a, const Quantity& b) {
    switch (op) {
    case Operator::Subtract: return a.value() == 1 && !a.isProbability && b.value() >= 0 && b.value() <= 1;
    case Operator::Multiply: return a.isProbability && b.isProbability;
    case Operator::Power: return isNearOne(a) && b.value() > 0;
    default: return false;
    }
}

} // namespace

Quantity Quantity::of(const Estimate& estimate) {
    const bool byComplement = estimate.complement && estimate.value > 0.5;
    return {byComplement ? apply(Operator::Subtract, Precise{1}, Precise{*estimate.complement})
                         : Precise{estimate.value},
            estimate.error, estimate.complement.has_value()};
}

double Quantity::smallerSide() const {
    const double size = std::abs(value());
    return showsComplement(*this) ? std::min(size, std::abs(number.complement())) : size;
}

double Quantity::totalError() const {
    return error + (number.rounding > 4 * roundoff * smallerSide() ? number.rounding : 0);
}

void Quantity::writeTo(Estimate& estimate) const {
    estimate.value = value();
    estimate.complement = showsComplement(*this) ? std::optional(number.complement()) : std::nullopt;
    estimate.error = totalError();
    if (estimate.error > 0 && !(estimate.complement && value() > 0.5))
        estimate.error += std::abs(number.rest);
}

Quantity apply(Operator op, const Quantity& a, const Quantity& b) {
    if (op >= Operator::Less && op <= Operator::NotEqual && (a.isProbability || b.isProbability) && a.value() > 0.5 &&
        b.value() > 0.5 && a.value() <= 1 && b.value() <= 1)
        return {{apply(op, b.number.complement(), a.number.complement())}};

    Quantity result{.number = apply(op, a.number, b.number), .isProbability = givesProbability(op, a, b)};
    if (op == Operator::Min || op == Operator::Max)
        result.isProbability = (result.number == a.number ? a : b).isProbability;
    if ((a.error > 0 || b.error > 0) && std::isfinite(result.value()))
        result.error = propagatedError(op, {a.value(), a.error}, {b.value(), b.error}, result.value());
    return result;
}

} // namespace nines
