#pragma once

#include "core/presentation/table.h"

namespace nines {

/// Gives a long table of evenly spaced rows a short form: its first and last row, and those between whose number is
/// a multiple of a round step. The rows count from `firstNumber`.
void addSampledBrief(Table& table, std::size_t firstNumber = 0);

} // namespace nines
