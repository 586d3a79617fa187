#pragma once

#include "core/model/project.h"

#include <vector>

namespace nines::block {

/// The wiring of a block diagram. Nodes are known by their place in `Diagram::nodes()`.
struct BlockGraph {
    static constexpr int none = -1;

    explicit BlockGraph(const Model& model);

    /// The block that the node is or mirrors; `none` for any other node.
    std::vector<int> blocks;
    /// Without the wires into the source or out of the sink, which can carry nothing new.
    std::vector<std::vector<int>> predecessors;
    /// The nodes that the source reaches, as sets that reach each other. Wires lead only to the same or a later set,
    /// and within a set the nodes nearer to the source come first.
    std::vector<std::vector<int>> stages;
    int source = none;
    int sink = none;
    std::vector<Problem> problems;
};

} // namespace nines::block
