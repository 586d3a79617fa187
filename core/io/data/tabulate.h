#pragma once

#include "core/io/data/cell_text.h"
#include "core/io/data/grid.h"
#include "core/io/data/number_table.h"

namespace nines::data {

/// Whether most rows hold numbers, and they are not just a few among words.
bool looksLikeNumbers(const Grid& grid);

/// Finds the header and the body among titles and totals, and reads the columns of numbers and of flags in words.
/// Only a column whose words tell what it means gets a role.
NumberTable tabulate(const Grid& grid, DecimalMark mark, const QString& path);

} // namespace nines::data
