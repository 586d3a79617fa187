#pragma once

#include "widgets/canvas/table/sheet.h"

namespace nines::canvas {

/// What a column of pasted text goes into.
struct Heading {
    const Sheet::Column* column = nullptr; ///< null for one that is left out
    QString unit;                          ///< follows a bare number: " h", " FIT", "/100"
    bool isMeanTime = false;               ///< the inverse of the column's rate

    QString expressionFor(const QString& cell) const;
};

/// Reads a line of titles, such as "Name", "MTTF (h)" and "Repair rate [1/d]". Nothing if it is a line of values.
/// Throws for a unit that it does not know, and for two titles of one column.
std::optional<std::vector<Heading>> headingsOf(const Sheet& sheet, const QStringList& line);

} // namespace nines::canvas
