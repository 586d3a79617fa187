#pragma once

#include "core/presentation/table.h"

// Numbers for people: one format for a column, and the decimal mark of the interface's language.
namespace nines {

QChar decimalMark();

/// The value and the name of the largest unit, up to hours or the project's own, that a person would count it in.
/// With `prefersWhole`, 60 s are 1 min.
std::pair<double, QString> humanDuration(double value, const QString& timeUnit, bool prefersWhole);

/// The format that tells the column's rows apart in the fewest digits, or that has `digits` of them. Those of a
/// probability near 1 count after its nines. Nothing for a column without numbers.
std::optional<NumberFormat> formatOfColumn(const Table& table, std::size_t index, std::optional<int> digits = {});

/// A number in that format, with a decimal point: "0.250", "2.50e-1", "1 − 2.50e-18", "5.3 s".
QString formattedText(const Cell& cell, const NumberFormat& format);

/// Such a text a hundred times as large. Moving the point keeps nines that a product would lose.
QString asPercent(const QString& share);

/// Such a text as it is printed: "-1.5e-7" becomes −1.5×10⁻⁷.
Label typesetNumber(const QString& text);
/// The same within a column, where 1×10⁻⁷ keeps its factor and long fractions are grouped: 0.999 999 83.
Label typesetInColumn(const QString& text);
/// Any text, with each number within it typeset.
Label withNumbersTypeset(const Label& text);

} // namespace nines
