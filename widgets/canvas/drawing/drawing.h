#pragma once

#include "core/model/project.h"
#include "widgets/canvas/drawing/caption_placing.h"
#include "widgets/canvas/drawing/glyph.h"
#include "widgets/canvas/drawing/neighbourhood.h"
#include "widgets/canvas/drawing/readings.h"

namespace nines::canvas {

class Drawing;

/// How the elements of one notation look.
class Look {
public:
    virtual ~Look() = default;

    /// Notes never come here. Every node has a position.
    virtual Glyph nodeGlyph(const Node& node, const Drawing& drawing) const = 0;
    /// The glyphs of all nodes are ready.
    virtual Glyph edgeGlyph(const Edge& edge, const Drawing& drawing) const = 0;
};

/// A laid-out model as glyphs, with each label where it is clear of the rest. The canvas and all exports paint one.
class Drawing {
public:
    explicit Drawing(const Look& look) : m_look(&look) {}

    /// Returns the area that has changed, or nothing if all may have. When nodes of a large drawing have merely
    /// moved, only they and their edges are made again.
    std::optional<QRectF> show(const Model& model, const Readings& readings = {});

    const Model& model() const { return m_model; }
    const Diagram& diagram() const { return m_model.diagram; }
    const Readings& readings() const { return m_readings; }
    /// Those of the nodes, then those of the edges.
    const std::vector<Glyph>& glyphs() const { return m_glyphs; }
    const Glyph* glyph(Id id) const;
    const Body& body(Id node) const { return glyph(node)->bodies.front(); }
    QRectF bounds() const { return m_bounds; }
    QRectF boundsOf(const QList<Id>& ids) const;

    /// Edges, in the order of the diagram.
    QList<Id> edgesFrom(Id node) const { return m_outgoing.value(node); }
    QList<Id> edgesTo(Id node) const { return m_incoming.value(node); }
    QList<Id> edgesBetween(Id a, Id b) const { return m_between.value({std::min(a, b), std::max(a, b)}); }
    /// The node that a repeat, a transfer or a mirror stands for, if there is one; otherwise the node itself.
    const Node& original(const Node& node) const;
    bool hasStandIns(const Node& node) const { return m_repeated.contains(node.name()); }

    /// So many edges that nothing can keep clear of them, and nothing tries to.
    bool isTangled() const { return m_isTangled; }
    /// How many nodes but the edge's own would be in the way of this track.
    int obstaclesOn(const QPolygonF& track, const Edge& edge) const;

    void paint(QPainter& painter, const Theme& theme, const QRectF& area, Detail detail = Detail::Full) const;

private:
    void index();
    void rebuild();
    QRectF refresh(const QList<Id>& moved);
    void make(const QList<Id>& ids);
    QPointF labelOffsetOf(Id id) const;
    void placeCaptions(QList<Id> ids);
    void placeInOrder(const QList<Id>& ids);
    void giveFirstChoice(Id id, const QSet<Id>& movable);
    QList<Id> captionsDisturbedBy(const QList<Id>& ids) const;
    ObstacleSearch obstaclesFor(Id owner) const;

    const Look* m_look;
    Model m_model;
    Readings m_readings;
    std::vector<Glyph> m_glyphs;
    QHash<Id, std::size_t> m_slots;
    QRectF m_bounds;
    QHash<Id, QList<Id>> m_outgoing;
    QHash<Id, QList<Id>> m_incoming;
    QHash<std::pair<Id, Id>, QList<Id>> m_between;
    QHash<QString, Id> m_named;
    QSet<QString> m_repeated;
    Neighbourhood m_nodeCells;
    Neighbourhood m_otherCells; ///< of edges and captions
    QSet<Id> m_unplacedCaptions;
    bool m_isTangled = false;
};

/// A remark looks the same in every notation.
Glyph noteGlyph(const Node& note);

} // namespace nines::canvas
