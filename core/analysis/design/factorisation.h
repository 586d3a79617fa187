#pragma once

#include "core/evaluation/system.h"
#include "core/model/project.h"

namespace nines::design {

/// Whether the availability of a block diagram is, for any number of copies, that of this block times that of the
/// diagram with the block always up. Whatever ties one block to another has to be named here.
bool factorsOut(const Project& project, const Model& diagram, const Node& block, const Query& query);

/// In the model or in any submodel, whatever the parameters are.
bool hasPeriodicTests(const Project& project, const Model& model);

} // namespace nines::design
