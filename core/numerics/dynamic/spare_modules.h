#pragma once

#include "core/numerics/logic/structure.h"

namespace nines::logic {

/// A number for each node, shared by those that ordinary gates join together.
std::vector<int> spareModulesOf(const Structure& structure);

/// Sets `neverSleeps` in the structure of a whole tree.
void markSparesThatNeverSleep(Structure& whole);

} // namespace nines::logic
