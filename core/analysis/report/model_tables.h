#pragma once

#include "core/model/project.h"
#include "core/presentation/table.h"

namespace nines {

/// Every element of the model with its settings and its connections, so that the model can be drawn again from these
/// alone. There is a table for each class of element that the model has.
std::vector<Table> modelTables(const Project& project, const Model& model);

} // namespace nines
