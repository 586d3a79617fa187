#pragma once

#include <QStringList>

namespace nines {

/// The stored spelling of a name: a leading Greek letter is spelt out, so "λ_DCK" gives "lambda_DCK".
QString canonicalName(const QString& name);

/// The letter that a word such as "lambda" spells, or a null character.
QChar greekLetter(QStringView word);
/// The word for a Greek letter, or an empty string.
QString greekWord(QChar letter);

bool isNameStart(QChar character);
bool isNamePart(QChar character);
/// Whether an expression can hold the name without quotes.
bool isPlainName(const QString& name);
/// The name as an expression writes it: in double quotes unless it is plain.
QString quotedName(const QString& name);

/// `base`, or `base` with the lowest number from 2 that makes it differ from all of `taken`.
QString uniqueName(const QString& base, const QStringList& taken);

/// " Did you mean “…”?" if one of the candidates is a near miss, or else an empty string.
QString suggestion(const QString& name, const QStringList& candidates);

} // namespace nines
