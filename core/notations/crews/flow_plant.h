#pragma once

#include "core/notations/components/flow_diagram.h"
#include "core/numerics/crews/plant.h"

// Block diagrams with capacities as plants, whose values are flows. The diagram outlives them.
namespace nines::crews {

/// A block with all its copies.
SharedPlant plantOfBlock(const logic::FlowDiagram& diagram, int component, const Job& job);

/// It is up while it meets its demand. Its value is its flow, also below that.
SharedPlant plantOf(const logic::FlowDiagram& diagram, const Job& job);

} // namespace nines::crews
