#pragma once

#include "core/notations/components/logic_system.h"
#include "core/numerics/flow/circuit.h"

namespace nines::block {

/// The numbers of a drawing that its logic does not hold, by node.
struct Ratings {
    QHash<Id, flow::Level> capacities; ///< of the members of common-cause groups
    QHash<Id, int> votes;              ///< of the junctions that need several wires
};

/// The flow of a block diagram, from what each component of its logic passes with all its copies. A cause of failure
/// passes anything until it strikes. Each wire is numbered by its id.
flow::Circuit circuitOf(const logic::LogicSystem& drawn, const Ratings& ratings);

} // namespace nines::block
