#include "core/logic/bdd/construction.h"

#include <algorithm>

namespace nines::logic {
namespace {

/// Below this many nodes, dead ones cost less than finding them.
constexpr std::size_t firstCollection = 4'000'000;

} // namespace

Construction::Construction(const Module& module, Order order)
    : m_order(std::move(order)), m_registers(module.leafCount + 1, always), m_collectAt(firstCollection) {
    std::vector<Literal> images(module.gates.size(), always);
    std::vector<std::uint32_t> topLevels(module.gates.size(), NodeTable::constantLevel);
    for (std::uint32_t level = 0; level < m_order.size(); ++level) {
        const std::uint32_t leaf = m_order[level];
        m_registers[leaf] = m_bdd.node(level, always, never);
        images[leaf] = literalOf(leaf);
        topLevels[leaf] = level;
    }
    for (std::size_t index = module.leafCount + 1; index < module.gates.size(); ++index) {
        // From the deepest input up, so that each conjunction leaves most of what is built untouched.
        std::vector<Literal> inputs = module.gates[index].inputs;
        std::ranges::sort(inputs, std::greater(),
                          [&](Literal input) { return std::pair(topLevels[indexOf(input)], input); });
        topLevels[index] = topLevels[indexOf(inputs.back())];
        for (Literal& input : inputs)
            input = mapped(input, images);
        images[index] = schedule(module.gates[index], inputs);
    }
    m_result = images.back();
}

Literal Construction::conjunction(Literal a, Literal b) {
    if (a == never || b == never)
        return never;
    if (a == always || b == always)
        return a == always ? b : a;
    m_conjunctions.emplace_back(a, b);
    return literalOf(m_order.size() + m_conjunctions.size());
}

Literal Construction::schedule(const Circuit::Gate& gate, const std::vector<Literal>& inputs) {
    if (gate.kind == Circuit::Kind::AtLeast) {
        // reached[j]: at least j of the inputs so far. Counts that can no longer lead to the threshold are left out.
        std::vector<Literal> reached(gate.value + 1, never);
        reached[0] = always;
        const int count = int(inputs.size());
        for (int i = 0; i < count; ++i) {
            for (int j = std::min(gate.value, i + 1); j >= std::max(1, gate.value - (count - 1 - i)); --j)
                reached[j] = disjunction(conjunction(inputs[i], reached[j - 1]), reached[j]);
        }
        return reached.back();
    }
    Literal result = inputs.front();
    for (std::size_t i = 1; i < inputs.size(); ++i) {
        if (gate.kind == Circuit::Kind::And) {
            result = conjunction(result, inputs[i]);
        } else {
            const Literal onlyEarlier = conjunction(result, negated(inputs[i]));
            result = disjunction(onlyEarlier, conjunction(negated(result), inputs[i]));
        }
    }
    return result;
}

void Construction::advance(std::uint64_t steps) {
    const std::uint64_t limit = m_bdd.steps() + steps;
    while (!isFinished()) {
        const auto [a, b] = m_conjunctions[m_next];
        const std::optional<Literal> result = m_bdd.conjoin(mapped(a, m_registers), mapped(b, m_registers), limit);
        if (!result)
            return;
        m_registers.push_back(*result);
        ++m_next;
        if (m_bdd.table().size() > m_collectAt && !isFinished())
            collectGarbage();
    }
}

void Construction::collectGarbage() {
    std::vector<Literal> live(m_registers.size(), always);
    for (std::size_t i = m_next; i < m_conjunctions.size(); ++i) {
        for (const Literal operand : {m_conjunctions[i].first, m_conjunctions[i].second}) {
            if (indexOf(operand) < live.size())
                live[indexOf(operand)] = m_registers[indexOf(operand)];
        }
    }
    m_registers = std::move(live);
    m_bdd.table().keepOnly(m_registers);
    m_collectAt = std::max(m_collectAt, 3 * m_bdd.table().size());
}

ModuleDiagram Construction::finish() {
    std::vector<Literal> roots = {mapped(m_result, m_registers)};
    LargeVector<NodeTable::Node> nodes = m_bdd.table().release(roots);
    return {std::move(m_order), std::move(nodes), roots.front(), steps()};
}

} // namespace nines::logic
