#include "core/notations/block/block_logic.h"

#include "core/notations/block/block_graph.h"
#include "core/notations/block/block_notation.h"
#include "core/notations/block/compiled_blocks.h"
#include "core/notations/components/compiler.h"

namespace nines::block {
namespace {

using logic::Builder;
using Op = logic::Structure::Op;

/// Turns wiring into failure logic. Each node is described by when it is cut off although its *gateway*, a node that
/// lies on every path to it, is reached. That keeps parts in series apart, so they become modules.
class Translation {
public:
    explicit Translation(Builder& builder)
        : m_builder(builder), m_nodes(builder.model().diagram.nodes()), m_graph(builder.model()),
          m_places(m_nodes.size()), m_never(builder.add(Op::False)), m_always(builder.add(Op::True)) {}

    int run() {
        for (const std::vector<int>& stage : m_graph.stages) {
            if (stage.front() == m_graph.source)
                m_places[m_graph.source].cutOff = m_never;
            else
                translateStage(stage);
        }
        const Diagram& diagram = m_builder.model().diagram;
        for (const Edge& edge : diagram.edges())
            m_builder.name(edge.id, m_places[diagram.node(edge.from) - m_nodes.constData()].cutOff);
        return m_places[m_graph.sink].cutOff;
    }

private:
    struct Place {
        int gateway = BlockGraph::none;
        int depth = 0;                 ///< gateways between it and the source
        int lost = 0;                  ///< the node for "cut off although its gateway is reached"
        int cutOff = BlockGraph::none; ///< the node for "cut off"; set once its stage is done
    };

    bool isDone(int node) const { return m_places[node].cutOff != BlockGraph::none; }

    int commonGateway(int a, int b) const {
        while (a != b) {
            int& deeper = m_places[a].depth > m_places[b].depth ? a : b;
            deeper = m_places[deeper].gateway;
        }
        return a;
    }

    int any(std::vector<int> inputs) {
        std::erase(inputs, m_never);
        if (inputs.size() <= 1)
            return inputs.empty() ? m_never : inputs.front();
        return m_builder.add(Op::Or, std::move(inputs));
    }

    int lostAfter(int gateway, int node) {
        std::vector<int> stretches;
        for (; node != gateway; node = m_places[node].gateway)
            stretches.push_back(m_places[node].lost);
        std::ranges::reverse(stretches);
        return any(std::move(stretches));
    }

    /// When the node passes nothing on, given for each of its incoming wires when that is dead.
    int blocked(int index, std::vector<int> wires) {
        const Node& node = m_nodes[index];
        const double needed = node.is(junction) ? m_builder.setting(node, required) : 1;
        if (needed > double(wires.size())) {
            throw Error(Tr::tr("It needs %1 working branches but only %2 lead into it. Add wires, or need fewer.")
                            .arg(needed)
                            .arg(wires.size()),
                        locate(m_builder.model(), node, &required));
        }
        const int fatal = int(wires.size()) - int(needed) + 1;
        const int starved = wires.size() == 1
                                ? wires.front()
                                : m_builder.add(needed == 1 ? Op::And : Op::AtLeast, std::move(wires), fatal);
        const int own = m_graph.blocks[index];
        return own == BlockGraph::none ? starved : any({starved, m_builder.component(m_nodes[own])});
    }

    void translateStage(const std::vector<int>& stage) {
        int gateway = BlockGraph::none;
        QSet<int> earlier;
        QSet<int> loopEnds;
        for (const int node : stage) {
            for (const int from : m_graph.predecessors[node]) {
                if (isDone(from))
                    gateway = gateway == BlockGraph::none ? from : commonGateway(gateway, from);
                else if (!earlier.contains(from))
                    loopEnds << from;
            }
            earlier << node;
            m_places[node].lost = m_always;
        }
        // Round a loop, start from "nothing is reached" and repeat. A further round helps only if the last one
        // reached a new node from which a wire leads back.
        for (qsizetype round = 0; round <= loopEnds.size(); ++round) {
            for (const int node : stage) {
                std::vector<int> wires;
                for (const int from : m_graph.predecessors[node])
                    wires.push_back(isDone(from) ? lostAfter(gateway, from) : m_places[from].lost);
                m_places[node].lost = blocked(node, std::move(wires));
            }
        }
        for (const int node : stage) {
            Place& place = m_places[node];
            place.gateway = gateway;
            place.depth = m_places[gateway].depth + 1;
            place.cutOff = any({m_places[gateway].cutOff, place.lost});
            const int own = m_graph.blocks[node];
            m_builder.name(m_nodes[node].id,
                           own == BlockGraph::none ? place.cutOff : m_builder.component(m_nodes[own]));
        }
    }

    Builder& m_builder;
    const QList<Node>& m_nodes;
    BlockGraph m_graph;
    std::vector<Place> m_places;
    int m_never;
    int m_always;
};

bool isBlock(const Node& node) {
    return node.is(block);
}

bool isActiveBlock(const Node& node) {
    return isBlock(node) && !(node.properties.applies(redundancy) && node.properties.is(redundancy, "standby"));
}

} // namespace

std::vector<Problem> checkBlocks(const Model& model) {
    std::vector<Problem> problems = BlockGraph(model).problems;
    std::ranges::move(logic::checkCommonCauses(model, isActiveBlock), std::back_inserter(problems));
    return problems;
}

std::unique_ptr<CompiledModel> compileBlocks(const Model& model) {
    static constexpr logic::CopyFields copyFields{&copies, &required, &redundancy, &standbyDormancy, &switchSuccess};
    static constexpr logic::Dialect dialect{isBlock,
                                            [](const Node& node) { return node.is(junction) ? &required : nullptr; },
                                            [](Builder& builder) { return Translation(builder).run(); }, &copyFields};
    return withFlow(model, logic::compile(model, dialect));
}

} // namespace nines::block
