#pragma once

#include "core/io/exchange/term.h"
#include "core/io/formats.h"

namespace nines::exchange {

/// Other tools have no notion of "up", but a file that measures a condition on the marking implies one. Makes that
/// condition, or its opposite, the net's up condition, and says so. Which of the two follows from the `name` that the
/// file gives it, or else from the initial marking, in which a system is taken to work. A net that has one keeps it.
void implyUp(Opened& opened, qsizetype netIndex, const QString& name, const Term& condition);

} // namespace nines::exchange
