#include "core/logic/decision_diagram.h"

#include "core/logic/bdd/module.h"

#include <QVarLengthArray>

#include <algorithm>

namespace nines::logic {
namespace {

/// Cuts a circuit into its modules.
class Splitter {
public:
    explicit Splitter(const Circuit& circuit)
        : m_circuit(circuit), m_visits(circuit.visits()), m_images(circuit.size(), always) {}

    bool isModule(std::size_t index) const { return m_visits[index].entered != 0 && m_visits[index].isModule(); }

    /// The module below a gate. `leaves` receives the circuit's index for each of its leaves.
    Module moduleAt(std::uint32_t root, std::vector<std::uint32_t>& leaves) {
        leaves.clear();
        std::vector<std::uint32_t> gates = {root};
        for (std::size_t i = 0; i < gates.size(); ++i) {
            for (const Literal input : m_circuit[gates[i]].inputs) {
                if (std::exchange(m_images[indexOf(input)], never) == always)
                    (isModule(indexOf(input)) ? leaves : gates).push_back(indexOf(input));
            }
        }
        std::ranges::sort(leaves);
        std::ranges::sort(gates);
        Module module{.gates = std::vector<Circuit::Gate>(leaves.size() + 1),
                      .leafCount = std::uint32_t(leaves.size())};
        for (std::size_t i = 0; i < leaves.size(); ++i)
            m_images[leaves[i]] = literalOf(i + 1);
        for (const std::uint32_t index : gates) {
            m_images[index] = literalOf(module.gates.size());
            for (Literal& input : module.gates.emplace_back(m_circuit[index]).inputs)
                input = mapped(input, m_images);
        }
        m_images[root] = always;
        return module;
    }

private:
    const Circuit& m_circuit;
    std::vector<Visit> m_visits;
    std::vector<Literal> m_images; ///< `always` until a gate is met
};

} // namespace

DecisionDiagram::DecisionDiagram(const Structure& structure, const Job& job)
    : m_firstNode(structure.componentCount + 1) {
    const Circuit circuit = modularised(reduced(Circuit(structure)));
    Splitter splitter(circuit);
    std::vector<Literal> images(circuit.size(), always);
    std::vector<std::uint32_t> leaves;
    for (std::uint32_t index = 1; index < circuit.size(); ++index) {
        if (!splitter.isModule(index))
            continue;
        if (circuit[index].kind == Circuit::Kind::Variable) {
            images[index] = literalOf(circuit[index].value + 1);
            m_components.push_back(circuit[index].value);
            continue;
        }
        job.checkpoint();
        const ModuleDiagram built = diagramOf(splitter.moduleAt(index, leaves), job);
        m_steps += built.steps;
        const Literal offset = literalOf(endNode() - 1);
        const auto shifted = [offset](Literal literal) { return indexOf(literal) == 0 ? literal : literal + offset; };
        for (const NodeTable::Node& node : std::span(built.nodes).subspan(1)) {
            m_nodes.push_back({images[leaves[built.order[node.level] - 1]], shifted(node.high), shifted(node.low)});
            m_levels.push_back(m_levelCount + node.level);
        }
        m_levelCount += std::uint32_t(leaves.size());
        images[index] = shifted(built.root);
    }
    m_root = mapped(circuit.root(), images);
    std::ranges::sort(m_components);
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
    QVarLengthArray<double, 4096> probabilities(qsizetype(2 * endNode()));
    evaluate(states, probabilities.data());
    // The larger side is the better for being taken from the smaller, and so can never pass 1.
    const double up = probabilities[negated(m_root)];
    const double down = probabilities[m_root];
    return up < down ? UpDown{up, 1 - up} : UpDown{1 - down, down};
}

} // namespace nines::logic
