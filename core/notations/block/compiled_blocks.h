#pragma once

#include "core/evaluation/system.h"

namespace nines::block {

/// Adds the capacities and the demand of a block diagram to its compiled logic. Without any, it makes the same systems.
std::unique_ptr<CompiledModel> withFlow(const Model& model, std::unique_ptr<CompiledModel> logic);

} // namespace nines::block
