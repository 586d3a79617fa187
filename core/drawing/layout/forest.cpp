#include "core/drawing/layout/forest.h"

namespace nines::layout {

Forest::Forest(const Diagram& diagram) : Forest(diagram, nodesButNotes(diagram)) {}

Forest::Forest(const Diagram& diagram, const QList<Id>& nodes) {
    const QSet<Id> members(nodes.begin(), nodes.end());
    QHash<Id, QList<Id>> inputs;
    QHash<Id, int> waiting;
    for (const Edge& edge : diagram.edges()) {
        if (members.contains(edge.from) && members.contains(edge.to)) {
            inputs[edge.from] << edge.to;
            ++waiting[edge.to];
        }
    }

    // Kahn's order reaches a node from its deepest gate last. What a cycle keeps it from reaching stands alone.
    QList<Id> order = nodes;
    order.removeIf([&](Id id) { return waiting.contains(id); });
    for (qsizetype i = 0; i < order.size(); ++i) {
        const Id gate = order[i];
        for (const Id input : inputs.value(gate)) {
            if (--waiting[input] > 0)
                continue;
            m_parents.insert(input, gate);
            m_children[gate] << input;
            order << input;
        }
    }
    m_roots = nodes;
    m_roots.removeIf([&](Id id) { return m_parents.contains(id); });
}

Id Forest::rootOf(Id node) const {
    while (parent(node) != noId)
        node = parent(node);
    return node;
}

QList<Id> Forest::subtree(Id node) const {
    QList<Id> nodes = {node};
    for (qsizetype i = 0; i < nodes.size(); ++i)
        nodes << children(nodes[i]);
    return nodes;
}

QList<Id> nodesButNotes(const Diagram& diagram) {
    QList<Id> ids;
    for (const Node& node : diagram.nodes()) {
        if (!node.is(element::note))
            ids << node.id;
    }
    return ids;
}

} // namespace nines::layout
