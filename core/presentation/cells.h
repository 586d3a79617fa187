#pragma once

#include "core/presentation/number_format.h"
#include "core/presentation/outcome.h"

// How the cells of a table read, in every output.
namespace nines {

/// A space as wide as a digit. It lines up the decimal points of a column.
inline constexpr QChar figureSpace(0x2007);

/// "95 %".
QString percentText(double share, QChar space = u' ');

/// Rounded, and empty for NaN.
QString cellText(const Cell& cell, int digits);
/// With every digit.
QString exactCellText(const Cell& cell);
bool isNumber(const Cell& cell);
/// Empty for a row that is shorter than the table is wide.
const Cell& cellAt(const Table::Row& row, std::size_t column);

struct ColumnStyle {
    int digits = 0;
    bool isText = false;  ///< so its cells may wrap
    bool isWhole = false; ///< it holds whole numbers only
    int wholeDigits = 0;  ///< numbers are padded to this many characters before the point
    int width = 0;        ///< in characters: the widest cell, or the longest word of the title
    std::optional<NumberFormat> format;
    bool isEven = false; ///< its numbers end alike, so that they line up when aligned right as well
};

/// Judged from a thousand rows at most.
std::vector<ColumnStyle> columnStyles(const Table& table);
/// Rounded as the column's are, with a decimal point.
QString cellText(const Cell& cell, const ColumnStyle& style);
/// To be aligned left: numbers are padded so that their decimal points line up.
Label typesetCell(const Cell& cell, const ColumnStyle& style);
/// The same, with the row's note after its first cell.
Label typesetCell(const Table::Row& row, std::size_t column, const ColumnStyle& style);

/// The characters across a printed page.
inline constexpr int pageCharacters = 100;
/// The share of a page's width that a table takes at least.
inline constexpr double narrowestTable = 0.55;
/// A table of no more rows is kept on one page.
inline constexpr std::size_t mostUnbrokenRows = 12;

/// The share of the page's width that each column takes, with its padding. Together they take at most all of it.
std::vector<double> columnShares(const Table& table);
/// Splits a table that is too wide for the page. Each part repeats the first column.
std::vector<Table> splitToPageWidth(const Table& table);
Table withoutEmptyColumns(const Table& table);

/// "± 2e-21 (bound)", or nothing for a number without error.
QString errorText(const Estimate& estimate);
Cell valueCell(const Estimate& estimate);
/// Ten, or for a statistical estimate the few that mean something.
int shownDigits(const Estimate& estimate);
Label titleOf(const Result& result);
/// Each result with its value and unit, its error and its method.
Table resultsTable(const std::vector<Result>& results);

} // namespace nines
