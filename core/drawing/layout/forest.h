#pragma once

#include "core/model/diagram.h"

namespace nines::layout {

/// A fault tree's nodes as plain trees. A node that is the input of several gates hangs from the deepest of them.
class Forest {
public:
    Forest(const Diagram& diagram, const QList<Id>& nodes);
    /// Of all nodes but the notes.
    explicit Forest(const Diagram& diagram);

    const QList<Id>& roots() const { return m_roots; }
    QList<Id> children(Id node) const { return m_children.value(node); }
    Id parent(Id node) const { return m_parents.value(node, noId); }
    Id rootOf(Id node) const;
    /// The node and all beneath it, level by level.
    QList<Id> subtree(Id node) const;

private:
    QList<Id> m_roots;
    QHash<Id, QList<Id>> m_children;
    QHash<Id, Id> m_parents;
};

QList<Id> nodesButNotes(const Diagram& diagram);

} // namespace nines::layout
