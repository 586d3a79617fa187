#pragma once

#include "core/presentation/table.h"

namespace nines {

/// A workbook of one sheet. Text is never a formula, and a number that a spreadsheet cannot hold is text.
QByteArray xlsxOf(const Table& table);

} // namespace nines
