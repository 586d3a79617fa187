#pragma once

#include "core/notations/block/flow_rule.h"
#include "core/notations/components/instance.h"

#include <functional>

namespace nines::block {

/// A block diagram as the simulator runs it, showing a function of its level, which any thread may call.
/// The top of `parts` has each of the rule's components as an input, in their order.
Simulated simulatedFlow(const logic::Instance& parts, const std::shared_ptr<const FlowRule>& rule,
                        const std::function<double(flow::Level)>& show, SimulatedSystems& known);

} // namespace nines::block
