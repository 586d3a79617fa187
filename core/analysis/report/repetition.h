#pragma once

#include "core/presentation/outcome.h"

namespace nines {

/// The results that no finding of the outcome states, and no table that a report prints in place.
std::vector<Result> resultsNotYetGiven(const Outcome& outcome);

/// Whether the table has a single row, whose numbers all stand in the findings or in one row of a longer table.
bool onlyRepeats(const Table& table, const Outcome& outcome);

} // namespace nines
