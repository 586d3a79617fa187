#include "core/numerics/dynamic/spare_modules.h"

#include <boost/pending/disjoint_sets.hpp>

namespace nines::logic {

std::vector<int> spareModulesOf(const Structure& structure) {
    using Op = Structure::Op;
    const std::vector<Structure::Node>& nodes = structure.nodes;
    boost::disjoint_sets_with_storage<> sets(nodes.size());
    for (int node = 0; node < std::ssize(nodes); ++node) {
        for (const int input : nodes[node].inputs) {
            if (nodes[node].op != Op::Spare && nodes[input].op != Op::False && nodes[input].op != Op::True)
                sets.union_set(node, input);
        }
    }
    std::vector<int> modules(nodes.size());
    for (int node = 0; node < std::ssize(nodes); ++node)
        modules[node] = int(sets.find_set(node));
    return modules;
}

void markSparesThatNeverSleep(Structure& whole) {
    std::vector<Structure::Node>& nodes = whole.nodes;
    if (std::ranges::count(nodes, Structure::Op::Spare, &Structure::Node::op) == 0)
        return;
    // A top that has been chosen within a spare sleeps with it.
    std::vector<bool> isWithinSpare(nodes.size());
    for (int node = int(nodes.size()) - 1; node > whole.top; --node) {
        for (const int input : nodes[node].inputs)
            isWithinSpare[input] =
                isWithinSpare[input] || isWithinSpare[node] || nodes[node].op == Structure::Op::Spare;
    }
    if (isWithinSpare[whole.top])
        return;
    const std::vector<int> modules = spareModulesOf(whole);
    for (const Structure::Node& gate : nodes) {
        for (const int input : gate.inputs)
            nodes[input].neverSleeps |= gate.op == Structure::Op::Spare && modules[input] == modules[whole.top];
    }
}

} // namespace nines::logic
