#pragma once

#include <algorithm>
#include <limits>
#include <vector>

namespace nines::logic {

/// When a depth-first walk met a node, and all that lies below it. These dates find the modules of a graph, the nodes
/// whose descendants are reached only through them, in linear time (Dutuit and Rauzy, 1996).
struct Visit {
    struct Span {
        int first = std::numeric_limits<int>::max();
        int last = 0;

        void cover(Span other) { *this = {std::min(first, other.first), std::max(last, other.last)}; }
    };

    int entered = 0; ///< 0 if the walk never came here
    int left = 0;
    int lastMet = 0;
    Span below;

    /// Of the node and its descendants.
    Span span() const { return {std::min(entered, below.first), std::max(lastMet, below.last)}; }
    bool encloses(Span other) const { return other.first >= entered && other.last <= left; }
    bool isModule() const { return encloses(below); }
};

/// `inputsOf(node)` gives a list, and `indexOf(entry)` the node of one of its entries, which is below `node`.
template <class InputsOf, class IndexOf>
std::vector<Visit> visitAll(std::size_t nodeCount, std::size_t root, InputsOf inputsOf, IndexOf indexOf) {
    std::vector<Visit> visits(nodeCount);
    int date = 0;
    visits[root].entered = ++date;
    std::vector<std::pair<std::size_t, std::size_t>> path = {{root, 0}};
    while (!path.empty()) {
        auto& [node, next] = path.back();
        if (next == inputsOf(node).size()) {
            visits[node].left = visits[node].lastMet = ++date;
            path.pop_back();
            continue;
        }
        const std::size_t input = indexOf(inputsOf(node)[next++]);
        visits[input].lastMet = ++date;
        if (visits[input].entered == 0) {
            visits[input].entered = date;
            path.emplace_back(input, 0);
        }
    }
    for (std::size_t node = 0; node <= root; ++node) {
        for (const auto input : inputsOf(node))
            visits[node].below.cover(visits[indexOf(input)].span());
    }
    return visits;
}

} // namespace nines::logic
