#pragma once

#include "core/evaluation/system.h"
#include "core/model/project.h"

namespace nines::net {

/// Its systems each have a `BoundNet`.
std::unique_ptr<CompiledModel> compileNet(const Model& model);

} // namespace nines::net
