#pragma once

#include "core/expression/precise.h"
#include "core/support/estimate.h"

namespace nines {

/// A number in the middle of an expression, with what keeps `1 - availability(M)` as precise as `unavailability(M)`.
struct Quantity {
    Precise number;
    double error = 0;           ///< what it has from the measures behind it
    bool isProbability = false; ///< so that its complement is a part of the result

    static Quantity of(const Estimate& estimate);

    double value() const { return number.value; }
    /// The value, or its complement where that counts and is smaller.
    double smallerSide() const;
    /// With its rounding, where that is more than a double has anyway.
    double totalError() const;
    /// Sets the value, the complement and the error.
    void writeTo(Estimate& estimate) const;

    bool operator==(const Quantity&) const = default;
};

/// Applies any operator but `If`, carrying errors to first order.
Quantity apply(Operator op, const Quantity& a, const Quantity& b);

} // namespace nines
