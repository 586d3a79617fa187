#pragma once

#include "core/support/estimate.h"

#include <QString>

#include <optional>

// Numbers as text. Nothing here depends on the locale: files, expressions and results all use the decimal point.
namespace nines {

/// The shortest text that reads back as the same double; "inf" for infinity.
QString exactText(double value);

/// `exactText`, with as many nines as it takes where a double cannot hold them: "0.999999999999999999".
QString exactProbabilityText(double value, double complement);

/// Rounded to significant digits, without trailing zeros: "0.2774", "1.683e-7", "∞".
QString roundedText(double value, int digits = 10);

/// A probability that never rounds to 1: near 1 it shows `digits` digits of the complement after the nines
/// ("0.9999998317"), and beyond twelve nines it reads "1 − 1e-18".
QString probabilityText(double value, double complement, int digits = 4);

/// `roundedText`, or `probabilityText` for a probability near 1.
QString estimateText(const Estimate& estimate, int digits = 10);

/// −log10 of an unavailability to two decimals, rounded down: 5.998 nines are not six.
QString ninesText(double unavailability);

/// The whole text as a finite number with a decimal point, or nothing.
std::optional<double> parseNumber(QStringView text);

/// 1 − value, worked out on its shortest decimal form: 0.999999 gives 1e-6, not 1.00000000002876e-6.
double decimalComplement(double value);

} // namespace nines
