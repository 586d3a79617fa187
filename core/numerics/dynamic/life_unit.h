#pragma once

#include "core/numerics/dynamic/unit.h"
#include "core/numerics/logic/life.h"

namespace nines::logic {

/// A component with a life of its own as a unit. Exponential and Erlang times become phases, other times clocks, and
/// periodic tests a schedule. It starts, new, in state 0.
Unit unitOf(const Life& life);

} // namespace nines::logic
