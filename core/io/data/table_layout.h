#pragma once

#include "core/io/data/grid.h"

#include <QStringList>

namespace nines::data {

/// Where the table lies among the titles, totals and footnotes of a grid.
struct TableLayout {
    std::vector<bool> isNumeric; ///< for each column
    QStringList titles;          ///< empty if there is no header
    std::vector<int> body;       ///< the rows of data
    QStringList notes;           ///< on the rows that are left out
};

/// Whether most rows hold numbers, and they are not just a few among words.
bool looksLikeNumbers(const Grid& grid);

/// Throws if there is no column of numbers.
TableLayout findLayout(const Grid& grid, const QString& path);

} // namespace nines::data
