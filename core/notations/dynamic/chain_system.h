#pragma once

#include "core/notations/logic/instance.h"

#include <memory>

namespace nines::dynamic {

/// The instance as one Markov chain over the joint state of its components, at any depth of submodels. It answers every
/// measure of the instance's top, and builds a chain when first asked. Where a time is neither exponential nor Erlang,
/// or the chain does not fit, `solve` throws `NoExactMethod` with the reason.
std::shared_ptr<System> chainSystem(logic::Instance instance);

} // namespace nines::dynamic
