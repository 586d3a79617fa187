#pragma once

#include "core/model/field.h"
#include "core/support/error.h"
#include "core/support/tr.h"

#include <QHash>
#include <QPointF>
#include <QSet>

#include <optional>

namespace nines {

/// Fields that elements of every notation share.
namespace element {
inline constexpr Field name{.key = "name", .label = Tr::mark("Name"), .type = Field::Type::Name};
inline constexpr Field description{
    .key = "description", .label = Tr::mark("Description"), .type = Field::Type::Paragraph};

/// A remark on the drawing. Every notation has this kind of node, and it has no meaning.
inline constexpr const char* note = "note";
inline constexpr Field text{.key = "text", .label = Tr::mark("Text"), .type = Field::Type::Paragraph};
} // namespace element

struct Node {
    Id id = noId;
    QString kind;
    Properties properties;
    std::optional<QPointF> position; ///< of the centre; absent until the diagram is laid out
    QPointF labelOffset;             ///< from where the style would put the label
    int rotation = 0;                ///< in degrees, for the shapes that can turn

    QString name() const { return properties.text(element::name); }
    bool is(const char* kindId) const { return kind == QLatin1String(kindId); }
    bool operator==(const Node&) const = default;
};

struct Edge {
    Id id = noId;
    QString kind;
    Id from = noId;
    Id to = noId;
    Properties properties;
    QList<QPointF> waypoints;
    QPointF labelOffset;

    bool is(const char* kindId) const { return kind == QLatin1String(kindId); }
    bool operator==(const Edge&) const = default;
};

/// Nodes and edges, which share one range of ids. The order of edges has meaning: it orders a gate's inputs.
/// Copies are cheap, because the lists are shared until one of them changes.
class Diagram {
public:
    const QList<Node>& nodes() const { return m_nodes; }
    const QList<Edge>& edges() const { return m_edges; }

    /// Null where there is no such element.
    const Node* node(Id id) const;
    const Edge* edge(Id id) const;
    /// A linear search: index the names first where there are many to find.
    const Node* nodeNamed(const QString& name) const;
    QStringList names() const;

    /// The element must exist, and its id must stay as it is.
    Node& editNode(Id id) { return m_nodes[m_nodeIndex.value(id, -1)]; }
    Edge& editEdge(Id id) { return m_edges[m_edgeIndex.value(id, -1)]; }

    /// Appends the element, with the next free id if it has none, and returns its id.
    Id add(Node node);
    Id add(Edge edge);
    /// Removes the elements, and the edges of the removed nodes.
    void remove(const QSet<Id>& ids);
    /// Rearranges the given edges, in this order, among the positions that they hold now.
    void reorderEdges(const QList<Id>& order);

    bool operator==(const Diagram& other) const { return m_nodes == other.m_nodes && m_edges == other.m_edges; }

private:
    Id claim(Id wanted);

    QList<Node> m_nodes;
    QList<Edge> m_edges;
    QHash<Id, qsizetype> m_nodeIndex;
    QHash<Id, qsizetype> m_edgeIndex;
    Id m_lastId = noId;
};

bool hasEdge(const Diagram& diagram, const QString& kind, Id from, Id to);

/// The ids of the nodes and edges that differ between two versions of a diagram.
struct DiagramChanges {
    QList<Id> added;
    QList<Id> changed;
    QList<Id> removed;
};
DiagramChanges compare(const Diagram& before, const Diagram& after);

} // namespace nines
