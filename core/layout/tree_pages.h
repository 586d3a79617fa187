#pragma once

#include "core/model/project.h"

namespace nines::layout {

/// The tree cut into laid-out pages that are joined by transfers, each named after its top gate.
/// Nodes keep their ids. A tree that is small enough for one page is returned as it is.
QList<Model> treePages(const Model& model);

} // namespace nines::layout
