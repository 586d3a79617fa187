#pragma once

#include "core/model/project.h"

namespace nines::layout {

/// Each gate over the middle of its inputs, which keep their order. Further pages of the tree follow in rows.
void layOutTree(Diagram& diagram, const QList<Id>& nodes);

/// Lays out only the trees that hold these nodes. Their roots stay put, and other trees make way.
void tidyTrees(Diagram& diagram, const QList<Id>& members);

} // namespace nines::layout
