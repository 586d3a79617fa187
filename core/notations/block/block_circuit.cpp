#include "core/notations/block/block_circuit.h"

#include "core/notations/block/block_graph.h"
#include "core/numerics/flow/network.h"
#include "core/support/contract.h"
#include "core/support/stack_room.h"

namespace nines::block {
namespace {

using logic::Structure;

class CircuitMaker {
public:
    CircuitMaker(const logic::LogicSystem& drawn, const Ratings& ratings)
        : m_model(*drawn.instance().model), m_logic(drawn.instance().structure->nodes), m_landmarks(drawn.landmarks()),
          m_ratings(ratings), m_unlimited(m_circuit.add({})) {}

    flow::Circuit make() {
        const BlockGraph graph(m_model);
        const QList<Node>& nodes = m_model.diagram.nodes();
        flow::Network network{.source = graph.source, .sink = graph.sink};
        for (int index = 0; index < nodes.size(); ++index) {
            const int own = graph.blocks[index];
            network.stations.push_back({own == BlockGraph::none ? m_unlimited : limitOf(nodes[own].id),
                                        m_ratings.votes.value(nodes[index].id, 1)});
        }
        for (const Edge& edge : m_model.diagram.edges()) {
            const int from = int(m_model.diagram.node(edge.from) - nodes.constData());
            const int to = int(m_model.diagram.node(edge.to) - nodes.constData());
            if (from != graph.sink && to != graph.source && from != to)
                network.wires.push_back({{from, to}, edge.id});
        }
        addNetwork(m_circuit, network, [&](int station) { return aliveUnless(m_landmarks.nodes[nodes[station].id]); });
        return std::move(m_circuit);
    }

private:
    int limitOf(Id block) {
        if (!m_limits.contains(block)) {
            const int failure = m_landmarks.nodes[block];
            m_limits.insert(block,
                            m_landmarks.firstCopies.contains(block)
                                ? limitOfMember(failure, m_ratings.capacities.value(block, infinity))
                                : m_circuit.add({.op = flow::Circuit::Op::Input, .number = m_logic[failure].value}));
        }
        return m_limits.value(block);
    }

    /// Each copy of a member of a common-cause group has causes of its own.
    int limitOfMember(int failure, flow::Level capacity) {
        const Structure::Node& node = m_logic[failure];
        if (node.op != Structure::Op::AtLeast)
            return m_circuit.add(
                {flow::Circuit::Op::Series, {m_circuit.add({.level = capacity}), aliveUnless(failure)}});
        std::vector<int> copies;
        for (const int copy : node.inputs)
            copies.push_back(limitOfMember(copy, capacity));
        return m_circuit.add({flow::Circuit::Op::Parallel, copies, int(copies.size()) - node.value + 1});
    }

    /// Passes anything, unless that node of the logic is failed.
    int aliveUnless(int failure) {
        if (!m_alive.contains(failure))
            m_alive.insert(failure, withStackRoom([&] { return m_circuit.add(translate(m_logic[failure])); }));
        return m_alive.value(failure);
    }

    flow::Circuit::Node translate(const Structure::Node& node) {
        NINES_EXPECTS(Structure::isMonotone(node.op));
        if (node.op == Structure::Op::Event)
            return {flow::Circuit::Op::Alive, {m_circuit.add({.op = flow::Circuit::Op::Input, .number = node.value})}};
        if (node.op == Structure::Op::True || node.op == Structure::Op::False)
            return {.level = node.op == Structure::Op::True ? flow::failed : infinity};
        std::vector<int> operands;
        for (const int input : node.inputs)
            operands.push_back(aliveUnless(input));
        if (node.op == Structure::Op::Or)
            return {flow::Circuit::Op::Series, operands};
        return {flow::Circuit::Op::Parallel, operands,
                node.op == Structure::Op::And ? 1 : int(operands.size()) - node.value + 1};
    }

    const Model& m_model;
    const std::vector<Structure::Node>& m_logic;
    const logic::Landmarks& m_landmarks;
    const Ratings& m_ratings;
    flow::Circuit m_circuit;
    int m_unlimited;
    QHash<Id, int> m_limits;
    QHash<int, int> m_alive;
};

} // namespace

flow::Circuit circuitOf(const logic::LogicSystem& drawn, const Ratings& ratings) {
    return CircuitMaker(drawn, ratings).make();
}

} // namespace nines::block
