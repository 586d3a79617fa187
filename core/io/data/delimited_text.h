#pragma once

#include "core/io/data/cell_text.h"
#include "core/io/data/grid.h"

namespace nines::data {

/// Splits text at tabs, semicolons, bars, commas or spaces, whichever its lines show it to use. Cells may be quoted,
/// and comment lines are dropped. Throws where a comma could part either cells or decimals, and the mark is unknown.
Grid splitText(const QString& text, DecimalMark mark, const QString& path);

/// The same, where the delimiter is known.
Grid splitAt(QChar delimiter, const QString& text, const QString& path);

} // namespace nines::data
