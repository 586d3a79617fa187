#pragma once

#include "core/model/project.h"

namespace nines {

/// Changes the project's time unit and keeps its meaning: every time and rate that relied on the old unit gets that
/// unit written out, so `0.001` becomes `0.001/(1 h)`. No number is rounded. Returns a sentence for each thing that
/// follows the unit all the same, such as the step of a discrete chain.
QStringList convertTimeUnit(Project& project, const QString& unit);

} // namespace nines
