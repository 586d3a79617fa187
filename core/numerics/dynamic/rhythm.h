#pragma once

#include "core/numerics/dynamic/unit.h"

namespace nines::logic {

/// Adds the times before `end` at and around which the unit's state is bound to change. A restart of an hour in every
/// week would fall between the points of a quadrature that was not told of it. Schedules are left out.
/// Throws `NoExactMethod` if there are too many.
void appendRhythm(const Unit& unit, double end, std::vector<double>& times);

} // namespace nines::logic
