#pragma once

#include "core/model/project.h"

#include <memory>
#include <vector>

namespace nines {
class CompiledModel;
}

namespace nines::block {

std::vector<Problem> checkBlocks(const Model& model);
std::unique_ptr<CompiledModel> compileBlocks(const Model& model);

} // namespace nines::block
