// Gestures that move labels and bend edges.
#include "widgets/canvas/gestures/guides.h"
#include "widgets/canvas/view/canvas_view.h"

namespace nines::canvas {
namespace {

class MoveLabel final : public Gesture {
public:
    MoveLabel(CanvasView& view, Id element, QPointF start) : Gesture(view), m_element(element) {
        const Glyph& glyph = *view.drawing().glyph(element);
        m_origin = start - (glyph.caption.rect().center() - glyph.captionHome);
    }

    void move(const Pointer& pointer) override {
        m_offset = (pointer.at - m_origin).toPoint();
        // No offset at all would leave the place to the style again.
        if (m_offset.isNull())
            m_offset = {0, 1};
        view().preview([&](Model& model) { apply(model); });
    }

    void finish() override {
        view().editor().edit(Tr::tr("Move label"), [&](Model& model) { apply(model); });
    }

    void paint(QPainter& painter, const Theme& theme) const override {
        const Glyph& glyph = *view().drawing().glyph(m_element);
        const QPointF owner = glyph.isNode() ? glyph.box().center() : along(glyph.track, 0.5).point;
        Guided{.guides = {{owner, glyph.caption.rect().center()}}}.paint(painter, theme);
    }

private:
    void apply(Model& model) const {
        Diagram& diagram = model.diagram;
        (diagram.node(m_element) ? diagram.editNode(m_element).labelOffset : diagram.editEdge(m_element).labelOffset) =
            m_offset;
    }

    Id m_element;
    QPointF m_origin;
    QPointF m_offset;
};

/// The middles of an edge's nodes, with its bends between.
QList<QPointF> cornersOf(const Diagram& diagram, Id id) {
    const Edge& edge = *diagram.edge(id);
    return QList{*diagram.node(edge.from)->position} + edge.waypoints + QList{*diagram.node(edge.to)->position};
}

class Bend final : public Gesture {
public:
    Bend(CanvasView& view, Id edge, const QList<QPointF>& corners, qsizetype corner)
        : Gesture(view), m_edge(edge), m_corners(corners), m_corner(corner) {}

    void move(const Pointer& pointer) override {
        m_guided = guided(view(), pointer);
        m_bends = m_corners;
        m_bends[m_corner] = m_guided.position;
        // A bend that is pulled into line is no bend.
        const QPolygonF shortcut{m_corners[m_corner - 1], m_corners[m_corner + 1]};
        if (!pointer.isFree() && distanceTo(shortcut, pointer.at) < 4 * view().pixel())
            m_bends.removeAt(m_corner);
        m_bends = m_bends.sliced(1, m_bends.size() - 2);
        view().preview([&](Model& model) { model.diagram.editEdge(m_edge).waypoints = m_bends; });
    }

    void finish() override {
        view().editor().edit(Tr::tr("Bend"), [&](Model& model) { model.diagram.editEdge(m_edge).waypoints = m_bends; });
    }

    void paint(QPainter& painter, const Theme& theme) const override { m_guided.paint(painter, theme); }

private:
    Id m_edge;
    QList<QPointF> m_corners;
    qsizetype m_corner;
    QList<QPointF> m_bends;
    Guided m_guided;
};

} // namespace

std::unique_ptr<Gesture> labelGesture(CanvasView& view, Id element, QPointF start) {
    return std::make_unique<MoveLabel>(view, element, start);
}

std::unique_ptr<Gesture> bendGesture(CanvasView& view, Id edge, qsizetype bend) {
    return std::make_unique<Bend>(view, edge, cornersOf(view.editor().diagram(), edge), bend + 1);
}

std::unique_ptr<Gesture> newBendGesture(CanvasView& view, Id edge, QPointF start) {
    QList<QPointF> corners = cornersOf(view.editor().diagram(), edge);
    const auto distance = [&](qsizetype i) { return distanceTo(QPolygonF{corners[i - 1], corners[i]}, start); };
    qsizetype nearest = 1;
    for (qsizetype i = 2; i < corners.size(); ++i) {
        if (distance(i) < distance(nearest))
            nearest = i;
    }
    corners.insert(nearest, start);
    return std::make_unique<Bend>(view, edge, corners, nearest);
}

} // namespace nines::canvas
