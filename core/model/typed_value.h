#pragma once

#include "core/model/sites.h"

// What a person means by the text that they type in the window. Files and the command line are taken literally.
namespace nines {

/// "1/(2 h)" for "2 h", and the other way round.
QString inverseOf(const Expression& expression);

/// The expression to store for typed text. Beyond `storedExpression`, units may be spelt out, and a time where a rate
/// belongs becomes its inverse.
QString meantExpression(const Project& project, const Demand& demand, const QString& typed);
/// Whether that is what happens to the text.
bool isTimeForRate(const Project& project, const Demand& demand, const QString& typed);
/// Whether the text has units that make it a time or a rate, and so no probability.
bool isTimeOrRate(const Project& project, const QString& typed);

/// What a value of that parameter must be. It need not be defined yet.
Demand demandOfParameter(const Project& project, const QString& name);

/// What a place wants, in a few words: "per h, or a mean time such as 2 h". Empty where there is nothing to say.
QString promptFor(const Project& project, const Demand& demand);
QString promptFor(const Project& project, const Field& field, const Model* owner);

} // namespace nines
