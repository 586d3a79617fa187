#pragma once

#include "core/model/project.h"

namespace nines {

/// The places that would break, or come to mean something else, without this model, data set or analysis.
QList<Location> usersOf(const Project& project, Id item);

} // namespace nines
