#pragma once

#include "core/evaluation/system.h"
#include "core/numerics/regenerative/process.h"

namespace nines {

/// The system of a bare process with timers, such as one generated from dynamic gates. It answers all that follows from
/// `up`, and throws `NoExactMethod` where two clocks overlap in the states that a question depends on.
std::shared_ptr<System> makeTimedSystem(regenerative::Process process, markov::StateSet up,
                                        regenerative::StateNamer stateName);

} // namespace nines
