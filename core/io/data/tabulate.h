#pragma once

#include "core/io/data/cell_text.h"
#include "core/io/data/grid.h"
#include "core/io/data/number_table.h"

namespace nines::data {

/// Reads the columns of numbers and of flags in words.
/// Only a column whose words tell what it means gets a role.
NumberTable tabulate(const Grid& grid, DecimalMark mark, const QString& path);

} // namespace nines::data
