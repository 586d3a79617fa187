#pragma once

#include "core/logic/bdd/circuit.h"
#include "core/logic/bdd/node_table.h"
#include "core/support/job.h"

namespace nines::logic {

/// A part of a circuit that shares nothing with the rest, down to its variables and inner modules, which are its
/// leaves.
struct Module {
    /// The constant, the leaves, and then the gates, of which the last is the root.
    std::vector<Circuit::Gate> gates;
    std::uint32_t leafCount = 0;

    bool isLeaf(std::size_t index) const { return index <= leafCount; }
    std::size_t root() const { return gates.size() - 1; }
};

/// The leaves of a module, the first to be tested first.
using Order = std::vector<std::uint32_t>;

/// How many heuristics there are for ordering the leaves. The lower the number, the likelier it is to do well.
int orderCount();
Order orderOf(const Module& module, int heuristic);

struct ModuleDiagram {
    Order order;
    LargeVector<NodeTable::Node> nodes;
    Literal root = never;
    std::uint64_t steps = 0;
};

/// Races several orders, since no heuristic suits every tree. The winner does not depend on timing or on threads.
/// Throws `NoExactMethod` when none of them fits in the job's memory.
ModuleDiagram diagramOf(const Module& module, const Job& job);

} // namespace nines::logic
