#pragma once

#include "core/numerics/logic/structure.h"
#include "core/support/estimate.h"
#include "core/support/job.h"

#include <optional>
#include <span>

namespace nines::logic {

struct Bracket {
    UpDown middle;
    double radius = 0; ///< the truth lies within this of the middle
};

/// The exact state of a static structure whose decision diagram is too large, with each hard module summed along a tree
/// decomposition. Nothing if one is too wide for that as well.
std::optional<Bracket> exactStateOf(const Structure& structure, std::span<const Bracket> components, const Job& job);

/// Certified bounds on the state of a static structure whose decision diagram is too large. Each gate gets two smaller
/// diagrams, one that implies it and one that it implies, by leaving out ever less likely cases until they meet, the
/// memory is full or `steps` are spent on a module.
Bracket bracketOf(const Structure& structure, std::span<const Bracket> components, std::uint64_t steps, const Job& job);

} // namespace nines::logic
