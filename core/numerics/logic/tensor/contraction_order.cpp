// The cost of a contraction is exponential in the width of its tree, which is a tree decomposition of the network.
// Elimination by least degree gives a first tree, and simulated annealing over its rotations a far better one
// (Kalachev, Panteleev and Yung, 2021).

#include "core/numerics/logic/tensor/contraction_order.h"

#include "core/support/parallel.h"
#include "core/support/tr.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <random>
#include <set>
#include <span>

namespace nines::logic {
namespace {

/// The sorted indices of a tensor, each doubled, plus 1 if it is that of an AND gate and not of a value.
using Keys = std::vector<int>;

bool isConjunction(int key) {
    return key % 2 == 1;
}

double twoTo(std::size_t exponent) {
    return std::ldexp(1.0, int(exponent));
}

/// In multiplications, with the reading of the operands and the writing of the result.
double costOf(const Keys& a, const Keys& b, const Keys& result) {
    constexpr double reading = 8;
    constexpr double writing = 16;
    std::size_t shared = 0;
    std::size_t keptConjunctions = 0;
    for (auto i = a.begin(), j = b.begin(); i != a.end() && j != b.end();) {
        if (*i == *j) {
            ++shared;
            keptConjunctions += std::size_t(isConjunction(*i) && std::ranges::binary_search(result, *i));
        }
        const int least = std::min(*i, *j);
        i += int(*i == least);
        j += int(*j == least);
    }
    const std::size_t rows = a.size() - shared;
    const std::size_t columns = b.size() - shared;
    return twoTo(shared + keptConjunctions) * (twoTo(rows + columns) + reading * (twoTo(rows) + twoTo(columns))) +
           writing * twoTo(result.size());
}

class ContractionTree {
public:
    /// Fails, leaving `isComplete` false, where the network is hopelessly wide.
    explicit ContractionTree(const std::vector<Tensor>& network);

    bool isComplete() const { return m_nodes.size() + 1 == 2 * m_leafCount; }
    double cost() const { return twoTo(m_sliced.size()) * costWithout(-1); }
    std::size_t size() const { return m_movable.size(); }

    /// Tries a rotation at each node, so many times, while the inverse temperature rises between the two.
    void anneal(int sweeps, double first, double last, std::mt19937_64& random, const Job& job);
    /// Slices the index of the largest tensor that leaves the least work. False if it has none to slice.
    bool sliceOne();
    /// The most entries held at once.
    double peak() const { return peaks().back(); }
    ContractionOrder order() const;

private:
    struct Node {
        Keys keys;
        std::array<int, 2> children = {-1, -1};
        double cost = 0;
    };

    int join(int a, int b, std::map<int, std::set<int>>& holders);
    void rotate(Node& top, double beta, std::uint64_t chance);
    double costWithout(int key) const;
    /// Children before their parent, and the one for which `weights` is greater first.
    std::vector<int> postOrder(const std::vector<double>& weights = {}) const;
    std::vector<double> peaks() const;

    std::vector<Node> m_nodes; ///< the leaves, and then the joins, of which the last is the root
    std::size_t m_leafCount;
    std::vector<int> m_movable; ///< the joins but for the first few, which only tidy up tiny tensors
    std::vector<int> m_sliced;
    Keys m_union;
    Keys m_outside;
    Keys m_joined;
};

ContractionTree::ContractionTree(const std::vector<Tensor>& network) : m_leafCount(network.size()) {
    constexpr std::size_t tinyRank = 3;
    constexpr std::size_t hopelessRank = 90;
    std::map<int, std::set<int>> holders;
    for (const Tensor& tensor : network) {
        Keys keys;
        for (const Axis axis : tensor.axes) {
            keys.push_back(2 * axis.index + int(axis.role != Axis::Role::Value));
            holders[keys.back()].insert(int(m_nodes.size()));
        }
        std::ranges::sort(keys);
        m_nodes.push_back({keys});
    }
    const auto degreeOf = [&](int key) {
        std::set<int> neighbours;
        for (const int holder : holders.at(key))
            neighbours.insert(m_nodes[holder].keys.begin(), m_nodes[holder].keys.end());
        return neighbours.size() - 1;
    };
    std::set<std::pair<std::size_t, int>> queue;
    for (const auto& [key, nodes] : holders)
        queue.emplace(degreeOf(key), key);
    for (bool isTidying = true; !queue.empty();) {
        const auto [degree, key] = queue.extract(queue.begin()).value();
        if (!holders.contains(key) || degree != degreeOf(key))
            continue;
        if (degree > hopelessRank)
            return;
        isTidying = isTidying && degree <= tinyRank;
        std::vector<int> bucket(holders[key].begin(), holders[key].end());
        std::ranges::stable_sort(bucket, {}, [&](int node) { return m_nodes[node].keys.size(); });
        for (std::size_t i = 1; i < bucket.size(); ++i) {
            bucket[0] = join(bucket[0], bucket[i], holders);
            if (!isTidying)
                m_movable.push_back(bucket[0]);
        }
        for (const int neighbour : m_nodes[bucket[0]].keys)
            queue.emplace(degreeOf(neighbour), neighbour);
    }
    // Each independent piece has come down to a number.
    std::vector<int> numbers;
    for (int node = 0; node < int(m_nodes.size()); ++node) {
        if (m_nodes[node].keys.empty())
            numbers.push_back(node);
    }
    for (std::size_t i = 1; i < numbers.size(); ++i)
        numbers[0] = join(numbers[0], numbers[i], holders);
}

int ContractionTree::join(int a, int b, std::map<int, std::set<int>>& holders) {
    const int joined = int(m_nodes.size());
    Keys keys;
    std::ranges::set_union(m_nodes[a].keys, m_nodes[b].keys, std::back_inserter(keys));
    std::erase_if(keys, [&](int key) {
        std::set<int>& nodes = holders[key];
        nodes.erase(a);
        nodes.erase(b);
        if (nodes.empty())
            return holders.erase(key) > 0;
        nodes.insert(joined);
        return false;
    });
    const double cost = costOf(m_nodes[a].keys, m_nodes[b].keys, keys);
    m_nodes.push_back({keys, {a, b}, cost});
    return joined;
}

/// ((kept, lifted), lowered) becomes ((kept, lowered), lifted). Only the inner node's indices change.
void ContractionTree::rotate(Node& top, double beta, std::uint64_t chance) {
    const auto isMovable = [&](int node) { return node >= m_movable.front(); };
    const std::size_t side = isMovable(top.children[chance & 1]) ? chance & 1 : ~chance & 1;
    if (!isMovable(top.children[side]))
        return;
    Node& inner = m_nodes[top.children[side]];
    const Keys& kept = m_nodes[inner.children[chance >> 1 & 1]].keys;
    int& lifted = inner.children[~chance >> 1 & 1];
    int& lowered = top.children[1 - side];
    m_union.clear();
    m_outside.clear();
    m_joined.clear();
    std::ranges::set_union(kept, m_nodes[lowered].keys, std::back_inserter(m_union));
    std::ranges::set_union(m_nodes[lifted].keys, top.keys, std::back_inserter(m_outside));
    std::ranges::set_intersection(m_union, m_outside, std::back_inserter(m_joined));
    const double innerCost = costOf(kept, m_nodes[lowered].keys, m_joined);
    const double topCost = costOf(m_joined, m_nodes[lifted].keys, top.keys);
    const double gain = (inner.cost + top.cost) / (innerCost + topCost);
    if (gain < 1 && double(chance >> 11) * 0x1p-53 >= std::pow(gain, beta))
        return;
    std::swap(lifted, lowered);
    inner.keys.swap(m_joined);
    inner.cost = innerCost;
    top.cost = topCost;
}

void ContractionTree::anneal(int sweeps, double first, double last, std::mt19937_64& random, const Job& job) {
    for (int sweep = 0; sweep < sweeps; ++sweep) {
        job.report(Tr::tr("Searching for a tree decomposition"), double(sweep) / sweeps);
        for (const int node : m_movable)
            rotate(m_nodes[node], std::lerp(first, last, double(sweep) / sweeps), random());
    }
}

double ContractionTree::costWithout(int key) const {
    const auto without = [&](int node) {
        Keys keys = m_nodes[node].keys;
        std::erase(keys, key);
        return keys;
    };
    double sum = 0;
    for (int node = int(m_leafCount); node < int(m_nodes.size()); ++node)
        sum += costOf(without(m_nodes[node].children[0]), without(m_nodes[node].children[1]), without(node));
    return sum;
}

bool ContractionTree::sliceOne() {
    std::pair best{std::numeric_limits<double>::infinity(), -1};
    for (const int key :
         std::ranges::max_element(m_nodes, {}, [](const Node& node) { return node.keys.size(); })->keys) {
        if (!isConjunction(key))
            best = std::min(best, {costWithout(key), key});
    }
    if (best.second < 0)
        return false;
    m_sliced.push_back(best.second / 2);
    for (Node& node : m_nodes)
        std::erase(node.keys, best.second);
    for (Node& node : std::span(m_nodes).subspan(m_leafCount))
        node.cost = costOf(m_nodes[node.children[0]].keys, m_nodes[node.children[1]].keys, node.keys);
    return true;
}

std::vector<int> ContractionTree::postOrder(const std::vector<double>& weights) const {
    std::vector<int> nodes;
    for (std::vector<int> open = {int(m_nodes.size()) - 1}; !open.empty();) {
        nodes.push_back(open.back());
        open.pop_back();
        auto [first, second] = m_nodes[nodes.back()].children;
        if (first < 0)
            continue;
        if (!weights.empty() && weights[second] > weights[first])
            std::swap(first, second);
        open.insert(open.end(), {first, second});
    }
    std::ranges::reverse(nodes);
    return nodes;
}

std::vector<double> ContractionTree::peaks() const {
    std::vector<double> most(m_nodes.size());
    const auto entries = [&](int node) { return twoTo(m_nodes[node].keys.size()); };
    for (const int node : postOrder()) {
        auto [first, second] = m_nodes[node].children;
        if (first < 0)
            continue;
        if (most[second] > most[first])
            std::swap(first, second);
        most[node] =
            std::max({most[first], entries(first) + most[second], entries(first) + entries(second) + entries(node)});
    }
    return most;
}

ContractionOrder ContractionTree::order() const {
    ContractionOrder result{.sliced = m_sliced};
    std::vector<int> numbers(m_nodes.size());
    for (const int node : postOrder(peaks())) {
        const auto [first, second] = m_nodes[node].children;
        numbers[node] = first < 0 ? node : int(m_leafCount + result.steps.size());
        if (first >= 0)
            result.steps.push_back({numbers[first], numbers[second]});
    }
    return result;
}

} // namespace

std::optional<ContractionOrder> contractionOrderOf(const std::vector<Tensor>& network, std::size_t bytes,
                                                   const Job& job) {
    constexpr double affordable = 0x1p39;
    constexpr double hopeless = 0x1p24 * affordable;
    constexpr double costOfRotation = 3000;
    constexpr double mostRotations = 4e7;
    constexpr double hot = 1;
    constexpr double cool = 6;
    constexpr double cold = 15;

    ContractionTree best(network);
    if (!best.isComplete())
        return std::nullopt;
    // Searching goes on, ever more slowly cooled, while it costs less than the contraction would.
    std::array<std::mt19937_64, 2> randoms = {std::mt19937_64(1), std::mt19937_64(2)};
    int sweeps = 100;
    for (; best.size() > 0; sweeps *= 6) {
        const double rotations = double(sweeps) * double(best.size());
        if (rotations > std::min(mostRotations, best.cost() / costOfRotation))
            break;
        std::array<ContractionTree, 2> rivals = {best, best};
        parallelFor(rivals.size(),
                    [&](std::size_t i, int /*worker*/) { rivals[i].anneal(sweeps, hot, cold, randoms[i], job); });
        best = std::min({best, rivals[0], rivals[1]}, [](const auto& a, const auto& b) { return a.cost() < b.cost(); });
        if (best.cost() > hopeless)
            return std::nullopt;
    }
    while (best.peak() * sizeof(double) > double(bytes)) {
        if (best.cost() > affordable || !best.sliceOne())
            return std::nullopt;
        ContractionTree adapted = best;
        adapted.anneal(sweeps / 200, cool, cold, randoms[0], job);
        if (adapted.cost() < best.cost())
            best = std::move(adapted);
    }
    return best.cost() > affordable ? std::nullopt : std::optional(best.order());
}

} // namespace nines::logic
