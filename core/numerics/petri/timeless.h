#pragma once

#include "core/numerics/petri/net.h"
#include "core/support/job.h"

#include <optional>
#include <set>

namespace nines::petri {

/// Immediate transitions that fire for ever, with no way back to a tangible marking.
struct TimelessLoop {
    Marking marking; ///< one that the loop passes through
    std::set<int> transitions;
    std::vector<int> growing; ///< the places that it fills without end
};

struct LoopSearch {
    std::optional<TimelessLoop> loop;
    std::set<int> fired; ///< all the transitions that the search saw fire
};

/// Looks through the first few thousand reachable markings, both near the start and far from it. That is quick enough
/// to follow every edit, but a loop that few markings of a large net lead to may be missed.
LoopSearch findTimelessLoop(const Net& net, const Job& job);

} // namespace nines::petri
