#pragma once

#include <QLocale>
#include <QStringList>

namespace nines {

/// Turns an expression as a person typed it into the form that is stored: "0,5" becomes "0.5" and "λ_A" "lambda_A".
///
/// A comma between digits is a decimal comma, except where it may separate arguments: there it is one only if the
/// same call also has separators that cannot be mistaken (";" or ", ") and `locale` writes decimal commas.
/// "1,000" is left for the parser to refuse unless `locale` writes decimal commas.
QString storedExpression(const QString& typed, const QLocale& locale = QLocale());

/// Turns the ways in which people write units into the language's: "2 hours" becomes "2 h", "0.5/h" and "0.5 per hour"
/// become "0.5/(1 h)", and "infinite" becomes "inf". The names in `taken` mean something else, and stay.
QString withPlainUnits(const QString& typed, const QStringList& taken);

} // namespace nines
