#pragma once

#include "core/numerics/logic/structure.h"
#include "core/support/estimate.h"
#include "core/support/job.h"

#include <span>

namespace nines::logic {

struct Bracket {
    UpDown middle;
    double radius = 0; ///< the truth lies within this of the middle
};

/// Certified bounds on the state of a static structure whose decision diagram is too large. Each gate gets two smaller
/// diagrams, one that implies it and one that it implies, by leaving out ever less likely cases until they meet, the
/// memory is full or `steps` are spent on a module.
Bracket bracketOf(const Structure& structure, std::span<const Bracket> components, std::uint64_t steps, const Job& job);

} // namespace nines::logic
