#pragma once

#include "core/expression/expression.h"
#include "core/expression/label.h"

// Measures as a reader wants them: "Availability of S2", not `availability(S2)`.
namespace nines {

/// The main model goes unnamed. A bare time is in `timeUnit`, and the time `t` of a curve is left out. In arithmetic on
/// measures each is put in words, and text that does not parse is shown as it is.
Label measureInWords(const QString& expression, const QString& timeUnit);

/// The same with its unit, for an axis or a column: "MTTF of S2 (h)".
Label measureHeading(const QString& expression, const QString& timeUnit);

/// Any text, with each call of a measure within it put in words.
Label withMeasuresInWords(const Label& text, const QString& timeUnit);

} // namespace nines
