#pragma once

#include "core/evaluation/system.h"
#include "core/model/project.h"

namespace nines::chain {

/// Its systems are `StateSystem`s, whose states are the model's in their order.
std::unique_ptr<CompiledModel> compileChain(const Model& model);

} // namespace nines::chain
