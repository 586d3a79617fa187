#pragma once

#include "core/numerics/dynamic/unit.h"
#include "core/numerics/regenerative/process.h"

namespace nines::logic {

struct UnitProcess {
    regenerative::Process process;
    markov::StateSet up;
};

/// A unit with clocks as the regenerative solver takes it. Schedules become one deterministic clock that steps through
/// their common cycle, whose position is then a part of the state. No other clock may run beside them.
/// Throws `NoExactMethod` if there is no such cycle, or too long a one.
UnitProcess processOf(const Unit& unit, const Job& job);

} // namespace nines::logic
