#pragma once

#include "core/notations/components/flow_diagram.h"
#include "core/numerics/flow/group.h"

// Block diagrams with capacities whose parts wait for crews.
namespace nines::crews {

/// The chain of each of the `coupledComponents`. Nothing if one has too many states to be worth listing.
/// Throws `NoExactMethod` where a delay is neither exponential nor Erlang.
std::optional<std::vector<flow::Group>> groupsOf(const logic::FlowDiagram& diagram, const Job& job);

/// The whole diagram as one joint chain in which like copies are counted, with or without crews. Where that is large,
/// only its likely part is solved. It answers `Capacity`, `Shortfall` and every measure that follows from whether the
/// diagram is up, but cannot be simulated. The diagram outlives it.
std::shared_ptr<System> flowSystem(const logic::FlowDiagram& diagram, const Job& job);

} // namespace nines::crews
