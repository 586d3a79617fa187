#include "core/logic/bdd/module.h"

#include <algorithm>
#include <numeric>
#include <tuple>

namespace nines::logic {
namespace {

/// The leaves as a depth-first walk meets them, when it takes the inputs of each gate by rising priority.
Order depthFirst(const Module& module, const std::vector<double>& priorities, bool reversed = false) {
    Order order;
    std::vector<bool> seen(module.gates.size());
    for (std::vector<std::uint32_t> open = {std::uint32_t(module.root())}; !open.empty();) {
        const std::uint32_t index = open.back();
        open.pop_back();
        if (seen[index])
            continue;
        seen[index] = true;
        if (module.isLeaf(index))
            order.push_back(index);
        std::vector<std::tuple<double, int, std::uint32_t>> ranked;
        for (const Literal input : module.gates[index].inputs)
            ranked.emplace_back(priorities[indexOf(input)], int(ranked.size()) * (reversed ? -1 : 1), indexOf(input));
        std::ranges::sort(ranked, std::greater());
        for (const auto& entry : ranked)
            open.push_back(std::get<2>(entry));
    }
    return order;
}

/// The leaves below each gate, with repeats.
std::vector<double> weights(const Module& module, double sign) {
    std::vector<double> result(module.gates.size());
    for (std::size_t index = 1; index < result.size(); ++index) {
        result[index] = module.isLeaf(index) ? sign : 0;
        for (const Literal input : module.gates[index].inputs)
            result[index] += result[indexOf(input)];
    }
    return result;
}

} // namespace

int orderCount() {
    return 5;
}

Order orderOf(const Module& module, int heuristic) {
    switch (heuristic) {
    case 0: return depthFirst(module, weights(module, 1));
    case 1: return depthFirst(module, weights(module, -1));
    case 2: return depthFirst(module, weights(module, 0));
    case 3: return depthFirst(module, weights(module, 0), true);
    default: break;
    }
    Order order(module.leafCount);
    std::iota(order.begin(), order.end(), 1);
    return order;
}

} // namespace nines::logic
