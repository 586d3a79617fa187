#pragma once

#include "core/model/project.h"

#include <memory>
#include <vector>

namespace nines {
class CompiledModel;
}

namespace nines::tree {

std::vector<Problem> checkTree(const Model& model);
std::unique_ptr<CompiledModel> compileTree(const Model& model);

} // namespace nines::tree
