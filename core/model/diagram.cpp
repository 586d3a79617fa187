#include "core/model/diagram.h"

#include <algorithm>

namespace nines {
namespace {

template <class Element>
QHash<Id, qsizetype> indexById(const QList<Element>& elements) {
    QHash<Id, qsizetype> index;
    for (qsizetype i = 0; i < elements.size(); ++i)
        index.insert(elements[i].id, i);
    return index;
}

template <class Element>
void compareElements(const Diagram& before, const Diagram& after, const QList<Element>& (Diagram::*all)() const,
                     const Element* (Diagram::*find)(Id) const, DiagramChanges& changes) {
    for (const Element& element : (after.*all)()) {
        const Element* old = (before.*find)(element.id);
        if (!old)
            changes.added << element.id;
        else if (old != &element && *old != element)
            changes.changed << element.id;
    }
    for (const Element& element : (before.*all)()) {
        if (!(after.*find)(element.id))
            changes.removed << element.id;
    }
}

} // namespace

const Node* Diagram::node(Id id) const {
    const auto found = m_nodeIndex.constFind(id);
    return found == m_nodeIndex.cend() ? nullptr : &m_nodes[*found];
}

const Edge* Diagram::edge(Id id) const {
    const auto found = m_edgeIndex.constFind(id);
    return found == m_edgeIndex.cend() ? nullptr : &m_edges[*found];
}

const Node* Diagram::nodeNamed(const QString& name) const {
    const auto found = std::ranges::find(m_nodes, name, &Node::name);
    return name.isEmpty() || found == m_nodes.end() ? nullptr : &*found;
}

QStringList Diagram::names() const {
    QStringList names;
    for (const Node& node : m_nodes) {
        if (node.properties.has(element::name))
            names << node.name();
    }
    return names;
}

Id Diagram::claim(Id wanted) {
    const Id id = wanted == noId ? m_lastId + 1 : wanted;
    m_lastId = std::max(m_lastId, id);
    return id;
}

Id Diagram::add(Node node) {
    node.id = claim(node.id);
    m_nodeIndex.insert(node.id, m_nodes.size());
    return m_nodes.emplaceBack(std::move(node)).id;
}

Id Diagram::add(Edge edge) {
    edge.id = claim(edge.id);
    m_edgeIndex.insert(edge.id, m_edges.size());
    return m_edges.emplaceBack(std::move(edge)).id;
}

void Diagram::remove(const QSet<Id>& ids) {
    m_nodes.removeIf([&](const Node& node) { return ids.contains(node.id); });
    m_edges.removeIf([&](const Edge& e) { return ids.contains(e.id) || ids.contains(e.from) || ids.contains(e.to); });
    m_nodeIndex = indexById(m_nodes);
    m_edgeIndex = indexById(m_edges);
}

void Diagram::reorderEdges(const QList<Id>& order) {
    QList<qsizetype> positions;
    QList<Edge> moved;
    for (const Id id : order) {
        positions << m_edgeIndex.value(id);
        moved << *edge(id);
    }
    std::ranges::sort(positions);
    for (qsizetype i = 0; i < moved.size(); ++i) {
        m_edges[positions[i]] = moved[i];
        m_edgeIndex[moved[i].id] = positions[i];
    }
}

bool hasEdge(const Diagram& diagram, const QString& kind, Id from, Id to) {
    return std::ranges::any_of(diagram.edges(),
                               [&](const Edge& e) { return e.from == from && e.to == to && e.kind == kind; });
}

DiagramChanges compare(const Diagram& before, const Diagram& after) {
    DiagramChanges changes;
    compareElements(before, after, &Diagram::nodes, &Diagram::node, changes);
    compareElements(before, after, &Diagram::edges, &Diagram::edge, changes);
    return changes;
}

} // namespace nines
