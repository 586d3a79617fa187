#pragma once

#include "core/notations/components/instance.h"
#include "core/numerics/dynamic/joint_chain.h"

#include <memory>

namespace nines::joint {

/// Whether the measure looks no further than that, so that a chain for it can stop there.
bool endsAtFirstFailure(Measure measure);

/// The instance as one Markov chain over the joint state of its components, at any depth of submodels. It answers every
/// measure of the instance's top, and builds a chain when first asked. Times that are neither exponential nor Erlang
/// are clocks on that chain. Where two overlap, or the chain does not fit, `solve` throws `NoExactMethod`.
std::shared_ptr<System> chainSystem(logic::Instance instance);

/// The chain of a system of any notation, or of a gate or block within it. Throws `NoExactMethod` likewise, and
/// also if it would have any clock.
logic::JointChain chainOf(System& system, Id part, const Job& job);

/// The instance as a member of a larger joint chain.
logic::Unit unitOf(const logic::Instance& instance, const Job& job);

} // namespace nines::joint
