#pragma once

#include "core/notations/components/logic_system.h"
#include "core/numerics/logic/minimal_sets.h"

// What the analyses of sets and of importance need from a system.
namespace nines::logic {

/// The parameter that, where a project has it, gives the time at which its structures are studied.
inline constexpr const char* missionTime = "mission_time";

/// A block with copies counts once for each choice of copies. Throws where the order of failures matters.
MinimalSets minimalSetsOf(LogicSystem& system, SetKind kind, const Job& job);

Estimate countOf(const MinimalSets& sets, const DecisionDiagram& diagram);

/// How many of a block's copies are in a set of that kind.
int copiesInSet(const Component& component, SetKind kind);

/// The moment for a ranking. Throws if there is no time although periodic tests leave no steady state.
Moment importanceMoment(LogicSystem& system, const std::optional<double>& time, const Job& job);

std::vector<UpDown> statesOf(const std::vector<Reading>& readings);

} // namespace nines::logic
