#pragma once

#include "core/io/data/table_cells.h"

#include <exception>
#include <map>

// Columns of dates, clock times and durations.
namespace nines::data {

struct DateColumns {
    /// By their place in the table. A date and a clock time that are written apart become one column, at the clock's.
    std::map<int, DataSet::Column> columns;
    QList<int> absorbed; ///< the dates that went into those
    /// Where the dates cannot be read, or not in one way, their column holds words, and this has the error.
    std::map<int, std::exception_ptr> problems;
    QStringList notes;
};

DateColumns readDateColumns(const TableCells& cells, const Properties& options);

/// Makes dates of the numbers that stand for them under such a title: Unix times, 20250105, or a spreadsheet's days.
/// A column that `holdsMoments` needs no such title, but one that names a unit is left alone.
void recogniseDateNumbers(DataSet::Column& column, bool holdsMoments = false);

/// Applies a column of words such as "min" and "h" to the times beside it. False if it holds other words.
bool applyUnits(const DataSet::Column& units, DataSet::Column& times);

/// Turns words such as "26:30" or "90 min" into numbers, in the unit that the title names, or else in hours.
/// False, and nothing changes, if some word is no duration.
bool convertDurations(DataSet::Column& column);

} // namespace nines::data
