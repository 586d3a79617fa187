#pragma once

#include "core/notations/components/logic_system.h"

namespace nines::logic {

/// Whether some time in it, at any depth, is neither exponential nor Erlang, or it has a schedule.
bool hasGeneralTimes(const Component& component);

/// Whether the moments of the time to failure are better asked of the joint chain of everything than integrated. That
/// is so for a small system in which the survival of some part is known over time to a few digits only, because it has
/// general clocks, or has a kink at every replacement.
bool prefersChainForMoments(LogicSystem& system, const Job& job);

} // namespace nines::logic
