#pragma once

#include "core/notations/block/flow_rule.h"
#include "core/notations/components/logic_system.h"
#include "core/numerics/flow/levels.h"

// What a chain or a net passes, as the submodel of a block. It passes nothing while it is down. A net that does not
// say when it is up works while it passes anything.
namespace nines::block {

/// In each state.
std::vector<flow::Level> levelsOfStates(StateSystem& system, const Capacity& capacity, const Scope& scope);

/// The distribution of `width` levels, of which `levels` has that many for each state.
flow::Levels readStates(StateSystem& system, std::span<const flow::Level> levels, int width, logic::Moment moment,
                        logic::Inquiry& inquiry);

/// What a simulated submodel shows while it is down. No capacity comes to this by mistake, as it may to −1.
inline constexpr double shownWhileDown = -1e300;
/// Shows its capacity, or that.
Simulated simulatedCapacity(const logic::Submodel& submodel, const Capacity& capacity, SimulatedSystems& known);

} // namespace nines::block
