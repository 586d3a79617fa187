#pragma once

#include "core/io/data/grid.h"

#include <QStringList>

namespace nines::data {

/// Where the table lies among the titles, totals and footnotes of a grid.
struct TableLayout {
    std::vector<bool> isNumeric;  ///< for each column
    std::vector<bool> isTemporal; ///< the same: it holds dates, clock times or durations
    QStringList titles;           ///< empty if there is no header
    std::vector<int> body;        ///< the rows of data
    QStringList notes;            ///< on the rows that are left out
};

/// Whether most rows hold numbers or dates, and they are not just a few among words.
bool looksLikeNumbers(const Grid& grid);

/// Whether the cell is the label of a row of totals or averages, and nothing more.
bool isTotalLabel(QStringView text);

/// Throws if there is no column of numbers or dates.
TableLayout findLayout(const Grid& grid, const QString& path);

} // namespace nines::data
