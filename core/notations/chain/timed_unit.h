#pragma once

#include "core/numerics/dynamic/unit.h"
#include "core/numerics/regenerative/process.h"

namespace nines {

/// A process as a member of a joint chain, with its Erlang delays as phases. Throws `NoExactMethod` if two clocks of
/// one kind run together, or a move restarts only some of the clocks.
logic::Unit timedUnitOf(const regenerative::Process& process, const markov::StateSet& up,
                        const regenerative::StateNamer& stateName, const Job& job);

} // namespace nines
