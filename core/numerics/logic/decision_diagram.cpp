#include "core/numerics/logic/decision_diagram.h"

#include "core/numerics/logic/bdd/module.h"

#include <algorithm>

namespace nines::logic {

DecisionDiagram::DecisionDiagram(const Structure& structure, const Job& job, Patience patience)
    : m_firstNode(structure.componentCount + 1) {
    const Circuit circuit = modularised(reduced(Circuit(structure)));
    const std::vector<int> uses = circuit.uses();
    std::vector<Literal> images(circuit.size(), always);
    for (std::size_t index = 1; index < circuit.size(); ++index) {
        if (circuit[index].kind == Circuit::Kind::Variable && uses[index] > 0) {
            images[index] = literalOf(circuit[index].value + 1);
            m_components.push_back(circuit[index].value);
        }
    }
    std::ranges::sort(m_components);
    forEachModule(circuit, [&](std::uint32_t index, const Module& module) {
        job.checkpoint();
        const ModuleDiagram built = diagramOf(module, patience, job);
        std::vector<Literal> conditions;
        for (const std::uint32_t leaf : built.order)
            conditions.push_back(images[module.origins[leaf]]);
        images[index] = append(built, conditions);
    });
    m_root = mapped(circuit.root(), images);
}

Literal DecisionDiagram::append(const ModuleDiagram& module, const std::vector<Literal>& conditions) {
    const Literal offset = literalOf(endNode() - 1);
    const auto shifted = [offset](Literal literal) { return indexOf(literal) == 0 ? literal : literal + offset; };
    if (module.nodes.size() > size()) {
        // With a little over for the modules above it, which are seldom large.
        const std::size_t room = size() + module.nodes.size() + module.nodes.size() / 8;
        m_nodes.reserve(room);
        m_levels.reserve(room);
    }
    for (const NodeTable::Node& node : std::span(module.nodes).subspan(1)) {
        m_nodes.push_back({conditions[node.level], shifted(node.high), shifted(node.low)});
        m_levels.push_back(m_levelCount + node.level);
    }
    m_levelCount += std::uint32_t(conditions.size());
    m_steps += module.steps;
    return shifted(module.root);
}

void DecisionDiagram::evaluate(std::span<const UpDown> states, double* probabilities) const {
    double* next = probabilities;
    *next++ = 1;
    *next++ = 0;
    for (const UpDown& state : states) {
        *next++ = state.down;
        *next++ = state.up;
    }
    for (const Node& node : m_nodes) {
        const double holds = probabilities[node.condition];
        const double fails = probabilities[negated(node.condition)];
        *next++ = holds * probabilities[node.high] + fails * probabilities[node.low];
        *next++ = holds * probabilities[negated(node.high)] + fails * probabilities[negated(node.low)];
    }
}

UpDown DecisionDiagram::probability(std::span<const UpDown> states) const {
    constexpr std::size_t mostOnStack = 8192;
    std::array<double, mostOnStack> few;
    LargeVector<double> many(2 * endNode() > mostOnStack ? 2 * endNode() : 0);
    double* probabilities = many.empty() ? few.data() : many.data();
    evaluate(states, probabilities);
    // The larger side is the better for being taken from the smaller, and so can never pass 1.
    const double up = probabilities[negated(m_root)];
    const double down = probabilities[m_root];
    return up < down ? UpDown{up, 1 - up} : UpDown{1 - down, down};
}

} // namespace nines::logic
