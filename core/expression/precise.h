#pragma once

#include "core/expression/operators.h"

#include <QStringView>

namespace nines {

/// A number as the sum of two doubles (Dekker, 1971), with a running bound on its rounding. That holds about 32 digits,
/// and 1 − x for an x of any size, so that `1 - exp(-x)` and `1 - (1 - p)^n` do not cancel.
struct Precise {
    double value = 0;    ///< the nearest double
    double rest = 0;     ///< what that leaves over
    double rounding = 0; ///< how far the sum may be off

    /// A decimal as it is written, such as "0.1" or "1.5e-9". `nearest` is its double.
    static Precise ofDecimal(QStringView text, double nearest);
    /// The shortest decimal that reads as this double, which is what a user would have typed.
    static Precise asWritten(double value);

    /// 1 − the number.
    double complement() const;
    bool operator==(const Precise&) const = default;
};

/// Applies any operator but `If`. A sum that is smaller than its own rounding is 0, as 1 − 0.4 − 0.6 should be.
/// Comparisons and rounding to whole numbers go by the nearest double.
Precise apply(Operator op, const Precise& a, const Precise& b);

/// An operand, and how far it may be off.
struct Inexact {
    double value;
    double error;
};

/// What the operands' errors come to in the result of an operator, to first order.
double propagatedError(Operator op, Inexact a, Inexact b, double result);

} // namespace nines
