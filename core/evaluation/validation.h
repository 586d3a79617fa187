#pragma once

#include "core/model/project.h"

#include <vector>

namespace nines {

/// Everything wrong with a project that can be seen without solving: structure, names, syntax, ranges, cycles
/// and units.
std::vector<Problem> validate(const Project& project);

} // namespace nines
