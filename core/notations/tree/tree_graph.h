#pragma once

#include "core/model/project.h"

#include <vector>

namespace nines::tree {

/// A tree's drawing with its repeats and transfers followed. Nodes are known by their place in `Diagram::nodes()`.
struct TreeGraph {
    static constexpr int none = -1;

    explicit TreeGraph(const Model& model);

    /// The node itself, or the one that it repeats; `none` if there is no such node.
    std::vector<int> originals;
    std::vector<std::vector<int>> inputs; ///< originals
    std::vector<int> bottomUp;            ///< every original, after its inputs
    int top = none;
    std::vector<Problem> problems;
};

bool isEvent(const Node& node);

} // namespace nines::tree
