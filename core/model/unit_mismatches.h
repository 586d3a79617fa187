#pragma once

#include "core/model/project.h"

#include <vector>

namespace nines {

/// A warning for each place where the units do not fit: a time where a rate belongs, a rate plus a time, and so on.
/// The numbers stay as they are written.
std::vector<Problem> unitMismatches(const Project& project);
/// The same for the settings of an analysis that is not saved in the project.
std::vector<Problem> unitMismatches(const Project& project, const Fields& options, const Properties& settings);

} // namespace nines
