#include "core/numerics/logic/bdd/module.h"

#include <algorithm>
#include <bit>
#include <numeric>
#include <span>

namespace nines::logic {
namespace {

Order asNumbered(const Module& module) {
    Order order(module.leafCount);
    std::iota(order.begin(), order.end(), 1);
    return order;
}

/// The leaves as a depth-first walk meets them, when it takes the inputs of each gate by rising `sign` times weight.
/// The weight of a gate is the number of leaves below it, with repeats.
Order byWeight(const Module& module, double sign) {
    std::vector<double> weights(module.gates.size());
    for (std::size_t index = 1; index < weights.size(); ++index) {
        weights[index] = module.isLeaf(index) ? sign : 0;
        for (const Literal input : module.gates[index].inputs)
            weights[index] += weights[indexOf(input)];
    }
    Order order;
    std::vector<bool> seen(module.gates.size());
    for (std::vector<std::uint32_t> open = {module.root()}; !open.empty();) {
        const std::uint32_t index = open.back();
        open.pop_back();
        if (seen[index])
            continue;
        seen[index] = true;
        if (module.isLeaf(index))
            order.push_back(index);
        const std::vector<Literal>& inputs = module.gates[index].inputs;
        std::transform(inputs.rbegin(), inputs.rend(), std::back_inserter(open), indexOf);
        std::stable_sort(open.end() - std::ssize(inputs), open.end(),
                         [&](std::uint32_t a, std::uint32_t b) { return weights[a] > weights[b]; });
    }
    return order;
}

/// A depth-first walk that next takes the input with the largest share of its leaves placed already, and of equals
/// the one that adds fewest. What has been begun is thus finished soon, which keeps the diagram narrow.
class PlacingWalk {
public:
    explicit PlacingWalk(const Module& module)
        : m_module(module), m_words(wordsFor(module)), m_supports(module.gates.size() * m_words),
          m_sizes(module.gates.size()), m_placed(m_words) {
        for (std::size_t index = 1; index < module.gates.size(); ++index) {
            const std::span<std::uint64_t> support = supportOf(index);
            if (module.isLeaf(index))
                support[index / wordBits] = std::uint64_t(1) << index % wordBits;
            for (const Literal input : module.gates[index].inputs)
                std::ranges::transform(support, supportOf(indexOf(input)), support.begin(), std::bit_or());
            m_sizes[index] = unplacedOf(index);
        }
    }

    /// The walk is quadratic, so it is kept from very wide gates and very large modules.
    static bool isAffordable(const Module& module) {
        constexpr double mostWordsRead = 5e7;
        double comparisons = 0;
        for (const Circuit::Gate& gate : module.gates)
            comparisons += 1 + double(gate.inputs.size()) * double(gate.inputs.size());
        return comparisons * double(wordsFor(module)) <= mostWordsRead;
    }

    Order run() {
        Order order;
        for (std::vector<std::uint32_t> path = {m_module.root()}; !path.empty();) {
            const std::uint32_t next = bestInputOf(path.back());
            if (next == 0) {
                path.pop_back();
            } else if (m_module.isLeaf(next)) {
                order.push_back(next);
                m_placed[next / wordBits] |= supportOf(next)[next / wordBits];
            } else {
                path.push_back(next);
            }
        }
        return order;
    }

private:
    static constexpr std::size_t wordBits = 64;

    static std::size_t wordsFor(const Module& module) { return module.leafCount / wordBits + 1; }
    std::span<std::uint64_t> supportOf(std::size_t index) { return {&m_supports[index * m_words], m_words}; }

    int unplacedOf(std::size_t index) {
        int count = 0;
        for (std::size_t word = 0; word < m_words; ++word)
            count += std::popcount(m_supports[index * m_words + word] & ~m_placed[word]);
        return count;
    }

    /// 0 if all its leaves are placed.
    std::uint32_t bestInputOf(std::uint32_t gate) {
        std::uint32_t best = 0;
        std::pair<double, int> bestScore;
        for (const Literal input : m_module.gates[gate].inputs) {
            const int unplaced = unplacedOf(indexOf(input));
            const std::pair score(double(unplaced) / m_sizes[indexOf(input)], unplaced);
            if (unplaced > 0 && (best == 0 || score < bestScore)) {
                best = indexOf(input);
                bestScore = score;
            }
        }
        return best;
    }

    const Module& m_module;
    std::size_t m_words;
    std::vector<std::uint64_t> m_supports; ///< for each gate, a bit for each leaf below it
    std::vector<int> m_sizes;
    std::vector<std::uint64_t> m_placed;
};

/// FORCE (Aloul, Markov and Sakallah, 2003): each node moves to the mean of the centres of the gates that it touches.
Order byForce(const Module& module) {
    constexpr int rounds = 30;
    Order order = byWeight(module, -1);
    const std::size_t count = module.gates.size();
    std::vector<double> places(count);
    for (std::size_t level = 0; level < order.size(); ++level)
        places[order[level]] = double(level);
    const auto sumOfInputs = [&](std::size_t index) {
        const std::vector<Literal>& inputs = module.gates[index].inputs;
        return std::accumulate(inputs.begin(), inputs.end(), 0.0,
                               [&](double sum, Literal input) { return sum + places[indexOf(input)]; });
    };
    for (std::size_t index = module.leafCount + 1; index < count; ++index)
        places[index] = sumOfInputs(index) / double(module.gates[index].inputs.size());

    std::vector<std::uint32_t> ranked(count - 1);
    std::iota(ranked.begin(), ranked.end(), 1);
    for (int round = 0; round < rounds; ++round) {
        std::vector<double> pulls(count);
        std::vector<int> touches(count);
        for (std::size_t index = module.leafCount + 1; index < count; ++index) {
            const double centre = (places[index] + sumOfInputs(index)) / double(module.gates[index].inputs.size() + 1);
            pulls[index] += centre;
            ++touches[index];
            for (const Literal input : module.gates[index].inputs) {
                pulls[indexOf(input)] += centre;
                ++touches[indexOf(input)];
            }
        }
        for (const std::uint32_t index : ranked)
            pulls[index] /= touches[index];
        std::ranges::sort(ranked, {}, [&](std::uint32_t index) { return std::pair(pulls[index], index); });
        for (std::size_t rank = 0; rank < ranked.size(); ++rank)
            places[ranked[rank]] = double(rank);
    }
    std::ranges::sort(order, {}, [&](std::uint32_t leaf) { return places[leaf]; });
    return order;
}

} // namespace

Order orderOf(const Module& module, Heuristic heuristic) {
    switch (heuristic) {
    case Heuristic::MostPlacedFirst:
        return PlacingWalk::isAffordable(module) ? PlacingWalk(module).run() : byWeight(module, 1);
    case Heuristic::HeaviestFirst: return byWeight(module, -1);
    case Heuristic::Force: return byForce(module);
    case Heuristic::ForceReversed: {
        const Order order = byForce(module);
        return {order.rbegin(), order.rend()};
    }
    case Heuristic::AsWritten: return byWeight(module, 0);
    case Heuristic::AsNumbered: break;
    }
    return asNumbered(module);
}

} // namespace nines::logic
