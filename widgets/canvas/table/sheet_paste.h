#pragma once

#include "widgets/canvas/table/sheet.h"

namespace nines::canvas {

using Cells = QList<QStringList>;

/// As spreadsheets put them on the clipboard: parted by tabs and line ends, and quoted where they hold either.
Cells cellsOf(const QString& text);
QString textOf(const Cells& cells);

struct Pasted {
    QList<Id> elements;
    qsizetype added = 0;
    QStringList leftOut; ///< the titles of columns that mean nothing here
};

/// Lays the cells over `rows`, from the column `left`, and adds elements for those that are left over. A first line of
/// titles chooses the columns itself. A line that names an element, or both ends of an arc, goes to that one, and
/// under titles a line with another name adds one. Throws an error that gives the line and the column.
Pasted pasteCells(Project& project, Id model, const Sheet& sheet, const QList<Id>& rows, std::size_t left, Cells cells);

} // namespace nines::canvas
