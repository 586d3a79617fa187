#include "core/numerics/flow/circuit.h"

#include "core/support/contract.h"

#include <algorithm>
#include <map>
#include <numeric>

namespace nines::flow {
namespace {

/// The nodes that those read, and themselves, in rising order.
std::vector<int> coneOf(const std::vector<Circuit::Node>& nodes, std::vector<int> cone) {
    std::vector<bool> seen(nodes.size());
    std::erase_if(cone, [&](int node) {
        const bool isRepeat = seen[node];
        seen[node] = true;
        return isRepeat;
    });
    for (std::size_t next = 0; next < cone.size(); ++next) {
        for (const int operand : nodes[cone[next]].operands) {
            if (!seen[operand]) {
                seen[operand] = true;
                cone.push_back(operand);
            }
        }
    }
    std::ranges::sort(cone);
    return cone;
}

Level levelOf(const Circuit::Node& node, std::span<const Level> inputs, std::span<const Level> levels) {
    switch (node.op) {
    case Circuit::Op::Input: return inputs[node.number];
    case Circuit::Op::Constant: return node.level;
    case Circuit::Op::Wire: return infinity;
    case Circuit::Op::Alive: return works(levels[node.operands.front()]) ? infinity : failed;
    case Circuit::Op::Series:
        return std::accumulate(node.operands.begin(), node.operands.end(), infinity,
                               [&](Level least, int operand) { return inSeries(least, levels[operand]); });
    case Circuit::Op::Parallel: {
        Bundle bundle;
        for (const int operand : node.operands)
            bundle.add(levels[operand]);
        return bundle.level(node.number);
    }
    case Circuit::Op::Mesh: break;
    }
    std::vector<Level> capacities(node.operands.size());
    std::ranges::transform(node.operands, capacities.begin(), [&](int operand) { return levels[operand]; });
    return maximumFlow(node.arcs, capacities).level;
}

} // namespace

int Circuit::add(Node node) {
    NINES_EXPECTS(std::ranges::all_of(node.operands, [&](int operand) { return operand < std::ssize(m_nodes); }));
    m_nodes.push_back(std::move(node));
    return int(m_nodes.size()) - 1;
}

std::vector<int> Circuit::inputs() const {
    std::vector<int> numbers;
    for (const Node& node : m_nodes) {
        if (node.op == Op::Input)
            numbers.push_back(node.number);
    }
    std::ranges::sort(numbers);
    numbers.erase(std::unique(numbers.begin(), numbers.end()), numbers.end());
    return numbers;
}

void Circuit::renumberInputs(std::span<const int> numbers) {
    for (Node& node : m_nodes) {
        if (node.op != Op::Input)
            continue;
        node.number = int(std::ranges::find(numbers, node.number) - numbers.begin());
        NINES_ENSURES(node.number < std::ssize(numbers));
    }
}

Level Circuit::evaluate(std::span<const Level> inputs, std::vector<Level>& levels) const {
    levels.resize(m_nodes.size());
    for (std::size_t index = 0; index < m_nodes.size(); ++index)
        levels[index] = levelOf(m_nodes[index], inputs, levels);
    return levels.back();
}

Circuit Circuit::seriesOf(const std::vector<int>& operands) const {
    const std::vector<int> cone = coneOf(m_nodes, operands);
    Circuit excerpt;
    const auto copy = [&](Node node) {
        for (int& operand : node.operands)
            operand = int(std::ranges::lower_bound(cone, operand) - cone.begin());
        excerpt.add(std::move(node));
    };
    for (const int node : cone)
        copy(m_nodes[node]);
    copy({Op::Series, operands});
    return excerpt;
}

std::vector<Circuit> Circuit::stages(std::span<const int> sourceOf) const {
    const int root = int(m_nodes.size()) - 1;
    const std::vector<int> operands = m_nodes[root].op == Op::Series ? m_nodes[root].operands : std::vector{root};

    // Operands that share a source join the first of them.
    std::vector<std::size_t> leaders(operands.size());
    std::iota(leaders.begin(), leaders.end(), 0);
    const auto leaderOf = [&](std::size_t operand) {
        while (leaders[operand] != operand)
            operand = leaders[operand] = leaders[leaders[operand]];
        return operand;
    };
    std::map<int, std::size_t> firstReaders;
    std::vector<bool> isConstant(operands.size(), true);
    for (std::size_t operand = 0; operand < operands.size(); ++operand) {
        for (const int node : coneOf(m_nodes, {operands[operand]})) {
            if (m_nodes[node].op != Op::Input)
                continue;
            isConstant[operand] = false;
            const std::size_t first = firstReaders.emplace(sourceOf[m_nodes[node].number], operand).first->second;
            leaders[leaderOf(operand)] = leaderOf(first);
        }
    }

    const std::size_t host = firstReaders.empty() ? 0 : firstReaders.begin()->second;
    std::map<std::size_t, std::vector<int>> members;
    for (std::size_t operand = 0; operand < operands.size(); ++operand)
        members[leaderOf(isConstant[operand] ? host : operand)].push_back(operands[operand]);
    std::vector<Circuit> result;
    result.reserve(members.size());
    for (const auto& entry : members)
        result.push_back(seriesOf(entry.second));
    return result;
}

} // namespace nines::flow
