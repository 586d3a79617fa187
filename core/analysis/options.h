#pragma once

#include "core/evaluation/scope.h"

#include <optional>

namespace nines {

/// The value of an expression option, checked against its range. An error names the option.
double numberOption(const Scope& scope, const Properties& settings, const Field& option);
/// The same, or nothing if the option is empty.
std::optional<double> optionalNumber(const Scope& scope, const Properties& settings, const Field& option);
/// Parses an option, or one entry of a list option. An error names the option.
Expression parseOption(const Field& option, const QString& text);

/// `count` values from `from` to `to`, both included, in equal steps or equal ratios.
std::vector<double> grid(double from, double to, int count, bool logarithmic = false);

} // namespace nines
