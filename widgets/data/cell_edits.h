#pragma once

#include "core/model/project.h"

#include <QRect>

// Changes to the cells of a data set. They keep its columns of one length, and throw an `Error` if refused.
// In a rectangle of cells, x counts columns and y counts rows.
namespace nines {

/// Lines of cells parted by tabs, as spreadsheets take them.
QString textOfCells(const DataSet& dataSet, const QRect& cells);

/// The row may be the one after the last.
void setCell(DataSet& dataSet, int row, int column, const QString& text);
/// The table grows to hold the text. A first line of titles is left out.
void pasteCells(DataSet& dataSet, int row, int column, const QString& text);
/// Rows that this leaves empty at the end of the table are dropped.
void clearCells(DataSet& dataSet, const QList<QRect>& ranges);

void insertDataRow(DataSet& dataSet, int row);
void removeDataRows(DataSet& dataSet, const QList<QRect>& ranges);
void addDataColumn(DataSet& dataSet);
/// With no unit censored yet.
void addCensoringColumn(DataSet& dataSet);

} // namespace nines
