#pragma once

#include "core/model/project.h"

#include <vector>

namespace nines {

/// What must hold before a model is compiled: distinct names, and the notation's own rules.
std::vector<Problem> checkStructure(const Model& model);

} // namespace nines
