#pragma once

#include "core/model/project.h"

namespace nines::layout {

/// Each gate over the middle of its inputs, which keep their order. Further pages of the tree follow in rows.
void layOutTree(Diagram& diagram, const QList<Id>& nodes);

/// Lays out only the trees that hold these nodes. Their roots stay put, and other trees make way.
void tidyTrees(Diagram& diagram, const QList<Id>& members);

/// The tree cut into laid-out pages that are joined by transfers, each named after its top gate.
/// Nodes keep their ids. A tree that is small enough for one page is returned as it is.
QList<Model> treePages(const Model& model);

} // namespace nines::layout
