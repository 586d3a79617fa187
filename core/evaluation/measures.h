#pragma once

#include "core/expression/functions.h"
#include "core/model/project.h"
#include "core/support/estimate.h"

#include <functional>

namespace nines {

/// The length of a year in the project's time unit.
double yearLength(const Project& project);

/// The value of a measure function, from the answers that `ask` gives about its model.
Estimate applyForm(const Function& function, const std::function<Estimate(Measure)>& ask, const Project& project);

} // namespace nines
