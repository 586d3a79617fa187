#pragma once

#include "core/expression/operators.h"

#include <cmath>

namespace nines {

/// A number in the middle of an expression, with what keeps `1 - availability(M)` as precise as `unavailability(M)`.
struct Quantity {
    double value = 0;
    double error = 0;
    double complement = NAN; ///< 1 − value, where that is known in its own right

    bool hasComplement() const { return !std::isnan(complement); }
};

/// Applies any operator but `If`, carrying errors to first order and complements where they can be kept.
Quantity apply(Operator op, const Quantity& a, const Quantity& b);

} // namespace nines
