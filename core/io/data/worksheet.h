#pragma once

#include "core/io/data/grid.h"

#include <QStringList>

namespace nines::data {

/// What the format of a cell makes of its number, which for all but the first counts days.
enum class CellStyle { Number, Date, Clock, Duration };

/// What the sheets of a workbook share.
struct SheetContext {
    QStringList strings;
    QList<CellStyle> styles;
    bool countsFrom1904 = false;
    bool awaitsCalculation = false; ///< it was written by a program that does not compute formulas
};

/// A formula gives the value that was saved with it, unless it sums up the cells above it. Dates and durations are
/// given as ISO 8601 text.
struct Worksheet {
    Grid grid;
    QStringList notes;
    bool hasHiddenRows = false;
};

Worksheet readWorksheet(const QByteArray& part, const SheetContext& context, bool skipsHiddenRows);

/// The instant that a spreadsheet means by that number of days, to the millisecond.
double serialInstant(double days, bool countsFrom1904);

} // namespace nines::data
