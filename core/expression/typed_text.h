#pragma once

#include <QLocale>
#include <QString>

namespace nines {

/// Turns an expression as a person typed it into the form that is stored: "0,5" becomes "0.5" and "λ_A" "lambda_A".
///
/// A comma between digits is a decimal comma, except where it may separate arguments: there it is one only if the
/// same call also has separators that cannot be mistaken (";" or ", ") and `locale` writes decimal commas.
/// "1,000" is left for the parser to refuse unless `locale` writes decimal commas.
QString storedExpression(const QString& typed, const QLocale& locale = QLocale());

} // namespace nines
