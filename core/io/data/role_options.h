#pragma once

#include "core/io/data/number_table.h"

namespace nines::data {

/// Gives the columns the roles that the options name, and guesses the others in their light.
void assignRoles(NumberTable& table, const Properties& options);

} // namespace nines::data
