#pragma once

#include "core/evaluation/scope.h"
#include "core/model/notation.h"

#include <optional>

namespace nines {

/// The value of an expression option, checked against its range. An error names the option.
double numberOption(const Scope& scope, const Properties& settings, const Field& option);
/// The same, or nothing if the option is empty.
std::optional<double> optionalNumber(const Scope& scope, const Properties& settings, const Field& option);
/// Parses an option, or one entry of a list option. An error names the option.
Expression parseOption(const Field& option, const QString& text);

/// `option::confidence`, which must lie strictly between 0 and 1.
double confidenceLevel(const Scope& scope, const Properties& settings);

/// For `Analysis::suggest`: settings that name the item as `option::model`, if it is a model.
std::optional<Properties> suggestModel(const Project& project, Id item);
/// The same, if it is of one of those notations.
std::optional<Properties> suggestModelOf(bool Traits::* trait, const Project& project, Id item);

/// The least of the factors, times a power of ten, that is no less than the value. They rise from 1.
double roundedUp(double value, std::initializer_list<double> factors);
/// `count` values from `from` to `to`, both included, in equal steps or equal ratios.
std::vector<double> grid(double from, double to, int count, bool logarithmic = false);

} // namespace nines
