#pragma once

#include <QStringList>

// The names that engineers write for measures, such as MTTF and R(t), and the functions that they mean.
namespace nines {

/// The text with each such name, and each measure that lacks its model, written as a call about `model`:
/// "R(1000)" gives "reliability(top, 1000)". `time` stands in for one that is needed and left out.
/// The names in `taken` mean something else, and stay.
QString withMeasuresSpelledOut(const QString& text, const QString& model, const QString& time,
                               const QStringList& taken = {});

/// " For that measure, write mttf(top)." if the text is shorthand for one, or else an empty string.
QString measureHint(const QString& text);

} // namespace nines
