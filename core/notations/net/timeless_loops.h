#pragma once

#include "core/model/project.h"
#include "core/support/job.h"

#include <vector>

namespace nines::net {

/// The timeless loops that a short search of each net finds, with a guard that mends each where there is a plain one.
/// A net with other faults is passed over.
std::vector<Problem> timelessLoops(const Project& project, const Job& job);

} // namespace nines::net
