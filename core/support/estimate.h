#pragma once

#include <QStringList>

#include <limits>
#include <optional>

namespace nines {

inline constexpr double infinity = std::numeric_limits<double>::infinity();
inline constexpr double roundoff = std::numeric_limits<double>::epsilon();
/// The relative error that every measure aims for.
inline constexpr double targetAccuracy = 1e-9;

/// A probability and its complement, each computed in its own right: 1 − 1e-23 is not 1.
struct UpDown {
    double up = 1;
    double down = 0;

    bool operator==(const UpDown&) const = default;
};

/// What an error figure promises, from the most to the least.
enum class ErrorKind { Bound, Estimate, Confidence };

/// A computed number with all that is needed to trust it.
struct Estimate {
    double value = 0;
    /// Absolute. For a probability it is that of the smaller side; rounding the other to a double comes on top.
    double error = 0;
    std::optional<double> complement; ///< 1 − value at full precision, for a probability
    ErrorKind errorKind = ErrorKind::Bound;
    QString method;
    qint64 size = 0; ///< the states or diagram nodes solved
    QStringList notes;

    /// The probability of the opposite event.
    Estimate flipped() const;
    /// Reads a probability of failure as a pair.
    UpDown asFailure() const { return {.up = complement.value_or(1 - value), .down = value}; }
    /// The error over the value, or over its complement where that is smaller.
    double relativeError() const;
    /// Takes in the method, size and notes of a number that this one was computed from.
    void inherit(const Estimate& source);
};

/// `a − b`, taken between the complements where that keeps more digits.
double difference(const Estimate& a, const Estimate& b);

} // namespace nines
