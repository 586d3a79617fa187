#pragma once

#include "core/model/project.h"

// Automatic layout. It may run on any thread.
namespace nines {

/// Gives every node a new position, and drops the bends and label offsets that belonged to the old ones.
void layOut(Model& model);

/// Gives a position to each node that has none. The others stay where they are, provided that one of them has a name.
void completeLayout(Model& model);
void completeLayout(Project& project);

bool isLaidOut(const Model& model);

} // namespace nines
