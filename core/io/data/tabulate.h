#pragma once

#include "core/io/data/cell_text.h"
#include "core/io/data/grid.h"
#include "core/io/data/number_table.h"

namespace nines::data {

DecimalMark decimalMarkOf(const Properties& options);

/// Reads each column as numbers, dates or words. Only the column that it makes of marks such as "32+" has a role.
NumberTable tabulate(const Grid& grid, const Properties& options, const QString& path);

} // namespace nines::data
