#pragma once

#include "core/model/notation.h"
#include "widgets/canvas/drawing/arcs.h"
#include "widgets/canvas/play/player.h"

#include <functional>
#include <span>

namespace nines::canvas {

/// A way for a dropped node to join the drawing, such as in series on a wire.
struct Docking {
    QString hint;
    QList<Id> targets; ///< lit while it is on offer
    std::function<void(Model&, Id node)> apply;
};

/// What a drag from a node to empty canvas adds, where that is not simply the next node. With no kind it is refused,
/// and the hint says why.
struct Growth {
    QString kind;
    Docking docking;
};

/// A command that adds a node to the selected one, such as an input to a gate.
struct Attachment {
    const char* key;
    const char* title; ///< marked for translation
    const char* shortcut;
    const char* kind; ///< of the new node
    /// Nothing if the command does not apply to that node.
    std::optional<Docking> (*dockingTo)(const Diagram& diagram, const Node& selected);
};

/// Kinds of node, or of edge, that are listed together in the table and the outline.
struct ElementGroup {
    const char* title;     ///< marked for translation
    QStringList kinds;     ///< the usual one first
    bool hasGates = false; ///< they are the inputs of gates
};

/// All that the canvas knows about one notation: its look, and the habits of those who draw in it.
class NotationStyle : public Look {
public:
    /// The shapes that stand for a kind of node in the palette, and under the pointer.
    virtual Glyph emblem(const QString& kind) const;
    virtual Head headOf(const QString& /*edgeKind*/) const { return Head::Arrow; }
    /// Whether there is nothing of the user's yet, and how to begin then.
    bool isBlank(const Diagram& diagram) const;
    virtual QString firstSteps() const = 0;
    /// The kind of node that a double click adds.
    virtual QString usualKind(const Model& model) const { return notationOf(model).description().nodeKinds.front().id; }

    virtual std::vector<ElementGroup> groups() const = 0;
    /// Whether the nodes form trees, with each edge leading to a child.
    virtual bool branchesAlongEdges() const { return false; }

    /// The fields that Tab leads through after the one that is typed in place.
    virtual Fields furtherFields() const = 0;
    /// A choice between two that is common enough for a key of its own, or null.
    virtual const Field* toggledField() const { return nullptr; }
    /// Every model has these, so they are neither placed, copied nor deleted.
    virtual bool isFixture(const QString& /*kind*/) const { return false; }
    virtual bool canRotate(const Node& /*node*/) const { return false; }
    /// The kind of node that stands for this one elsewhere in the drawing, or null.
    virtual const char* standInKind(const Node& /*original*/) const { return nullptr; }
    /// Whether the node could be turned into one of those.
    virtual bool canStandIn(const Diagram& /*diagram*/, const Node& /*node*/) const { return false; }
    /// Whether the node could become of that kind and keep its edges.
    virtual bool canBecome(const Diagram& diagram, const Node& node, const QString& kind) const;

    /// What dropping a node without edges at this point would do. Its id is `noId` if it is new.
    virtual std::optional<Docking> dockingAt(const Drawing& drawing, const Node& node, QPointF point) const;
    /// What dropping a node that has edges would do, besides moving it and those that it carries.
    virtual std::optional<Docking> redockingAt(const Drawing& /*drawing*/, const Node& /*node*/,
                                               const QSet<Id>& /*carried*/, QPointF /*point*/) const {
        return {};
    }
    virtual std::optional<Growth> growthAt(const Drawing& /*drawing*/, const Node& /*from*/, QPointF /*point*/) const {
        return {};
    }
    virtual std::span<const Attachment> attachments() const { return {}; }
    /// Returns the new edge. Throws if the two may not be joined.
    virtual Id connect(Model& model, Id from, Id to, const QString& kind) const;
    /// Removes the elements, and returns the nodes that were attached to them.
    virtual QList<Id> remove(Model& model, const QSet<Id>& ids) const;
    /// The nodes that a drag of these carries along, themselves included.
    virtual QList<Id> carriedWith(const Diagram& /*diagram*/, const QList<Id>& nodes) const { return nodes; }
    /// Gives a move its meaning, if it has one, and returns the nodes whose surroundings have changed by it.
    virtual QList<Id> settle(Model& /*model*/, const QList<Id>& /*moved*/) const { return {}; }

    /// Whether the notation has a regular shape, which `tidy` restores around nodes whose edges have changed.
    virtual bool keepsTidy() const { return false; }
    virtual void tidy(Model& /*model*/, const QList<Id>& /*nodes*/) const {}
    /// Whether an edge that is drawn by hand is followed by `tidy` as well.
    virtual bool tidiesAfterConnecting() const { return keepsTidy(); }

    /// Null where the notation has nothing to play.
    virtual const Game* game() const { return nullptr; }
};

const NotationStyle& styleOf(const Model& model);

const NotationStyle& chainStyle();
const NotationStyle& netStyle();
const NotationStyle& treeStyle();
const NotationStyle& blockStyle();

/// The lines of a field's expression, set as mathematics within `pattern`. None if the field has its fallback.
TextLines formulaLines(const Properties& properties, const Field& field, const TextStyle& style = {},
                       const QString& pattern = "%1");

} // namespace nines::canvas
