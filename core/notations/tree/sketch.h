#pragma once

#include "core/model/diagram.h"

#include <vector>

namespace nines::tree {

/// A named gate or event that may be the input of many gates.
struct Sketched {
    Node node;
    std::vector<int> inputs; ///< places in the same list
};

/// Draws every element once, without positions. Its other uses become repeats and transfers, and a large tree is cut
/// into pages. `top` comes first. A cycle ends in a transfer, for `check` to report.
Diagram drawTree(std::vector<Sketched> elements, int top);

} // namespace nines::tree
