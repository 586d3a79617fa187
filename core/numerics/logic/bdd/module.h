#pragma once

#include "core/numerics/logic/bdd/circuit.h"
#include "core/numerics/logic/bdd/node_table.h"
#include "core/numerics/logic/patience.h"
#include "core/support/job.h"

#include <functional>

namespace nines::logic {

/// A part of a circuit that shares nothing with the rest, down to its variables and inner modules, which are its
/// leaves.
struct Module {
    /// The constant, the leaves, and then the gates, of which the last is the root.
    std::vector<Circuit::Gate> gates;
    std::uint32_t leafCount = 0;
    std::vector<std::uint32_t> origins; ///< the circuit's index for the constant and for each leaf

    bool isLeaf(std::size_t index) const { return index <= leafCount; }
    std::uint32_t root() const { return std::uint32_t(gates.size() - 1); }
};

/// Calls `visit(index, module)` for the root of each module, inner ones first.
void forEachModule(const Circuit& circuit, const std::function<void(std::uint32_t, const Module&)>& visit);

/// The leaves of a module, the first to be tested first.
using Order = std::vector<std::uint32_t>;

/// The first two and `AsWritten` walk the gates depth first, and differ in which input they take next.
enum class Heuristic { MostPlacedFirst, HeaviestFirst, Force, ForceReversed, AsWritten, AsNumbered };
Order orderOf(const Module& module, Heuristic heuristic);

struct ModuleDiagram {
    Order order;
    LargeVector<NodeTable::Node> nodes;
    Literal root = never;
    std::uint64_t steps = 0;
};

/// Races several orders, since no heuristic suits every tree. The winner does not depend on timing or on threads.
/// Throws `NoExactMethod` if none of them fits in the job's memory.
ModuleDiagram diagramOf(const Module& module, Patience patience, const Job& job);

} // namespace nines::logic
