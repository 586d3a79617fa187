#pragma once

#include "core/expression/expression.h"
#include "core/expression/functions.h"
#include "core/model/project.h"
#include "core/support/estimate.h"

#include <functional>

namespace nines {

/// The length of a year in the project's time unit.
double yearLength(const Project& project);

/// "h" for `mttf(M)`. Empty for a pure number, and for anything but a bare measure.
QString unitOf(const Project& project, const Expression& expression);

/// The value of a measure function, from the answers that `ask` gives about its model.
Estimate applyForm(const Function& function, const std::function<Estimate(Measure)>& ask, const Project& project);

} // namespace nines
