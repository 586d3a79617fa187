#pragma once

#include "core/numerics/flow/level.h"

#include <span>
#include <vector>

namespace nines::flow {

/// Joins two points of a network, which are numbered from 0.
struct Arc {
    int from;
    int to;
};
inline constexpr int sourcePoint = 0;
inline constexpr int sinkPoint = 1;

/// How many points there are, counting the source and the sink.
int pointCount(std::span<const Arc> arcs);

struct MaximumFlow {
    Level level;                 ///< `failed` if no working arcs lead to the sink
    std::vector<double> carried; ///< by each arc, in one of the ways to pass a finite level
};

/// By shortest augmenting paths (Edmonds and Karp, 1972), which prefer the earlier arcs.
MaximumFlow maximumFlow(std::span<const Arc> arcs, std::span<const Level> capacities);

} // namespace nines::flow
