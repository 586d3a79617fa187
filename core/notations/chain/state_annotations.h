#pragma once

#include "core/notations/chain/state_system.h"

namespace nines::chain {

/// What the drawing of a chain shows in the steady state.
std::vector<Annotation> stateAnnotations(StateSystem& system, const Job& job);
/// And at the mission time. The reliability and the MTTF are those from the start, so they stand beside the state that
/// the chain starts in.
std::vector<Annotation> stateAnnotationsAt(double mission, StateSystem& system, const Scope& scope);

} // namespace nines::chain
