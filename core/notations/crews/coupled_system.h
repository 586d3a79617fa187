#pragma once

#include "core/notations/components/instance.h"
#include "core/numerics/dynamic/joint_chain.h"

namespace nines::crews {

/// An instance whose structure has couplings. It answers every measure of its top, and the importance of its
/// components. Whether it is up, and how often it fails, need a chain of the coupled parts alone; what depends on the
/// order of events needs one of all its parts.
std::shared_ptr<System> coupledSystem(logic::Instance instance);

/// The chain of all its parts. Throws `NoExactMethod` if some work is neither exponential nor Erlang.
logic::JointChain jointChainOf(const logic::Instance& instance, const Job& job);

} // namespace nines::crews
