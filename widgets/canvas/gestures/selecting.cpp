// Gestures that look, select and move.
#include "widgets/canvas/gestures/guides.h"
#include "widgets/canvas/view/adornments.h"
#include "widgets/canvas/view/canvas_view.h"

#include <QPainter>

#include <algorithm>

namespace nines::canvas {
namespace {

/// Beyond this many nodes and edges, a drag shows outlines in place of the drawing itself.
constexpr qsizetype mostElementsMovedLive = 120;

class Pan final : public Gesture {
public:
    Pan(CanvasView& view, QPointF start) : Gesture(view), m_held(start) {}

    void move(const Pointer& pointer) override { view().panBy((pointer.at - m_held) * view().zoom()); }
    void finish() override {}
    bool scrollsAtEdge() const override { return false; }

private:
    QPointF m_held;
};

class Band final : public Gesture {
public:
    Band(CanvasView& view, QPointF start, bool adds)
        : Gesture(view), m_start(start), m_kept(adds ? view.editor().selection() : QList<Id>()) {}

    void move(const Pointer& pointer) override {
        m_band = QRectF(m_start, pointer.at).normalized();
        const Drawing& drawing = view().drawing();
        QSet<Id> nodes;
        m_caught.clear();
        for (const Glyph& glyph : drawing.glyphs()) {
            if (glyph.isNode() && m_band.intersects(glyph.bounds) && m_band.intersects(glyph.box()))
                m_caught << *nodes.insert(glyph.id);
        }
        // Around nodes it takes the edges between them; around none, the edges that it touches.
        for (const Edge& edge : drawing.diagram().edges()) {
            if (nodes.isEmpty() ? crosses(drawing.glyph(edge.id)->track, m_band)
                                : nodes.contains(edge.from) && nodes.contains(edge.to))
                m_caught << edge.id;
        }
    }

    void finish() override {
        const QSet<Id> kept(m_kept.begin(), m_kept.end());
        m_caught.removeIf([&](Id id) { return kept.contains(id); });
        view().editor().select(m_kept + m_caught);
    }

    void paint(QPainter& painter, const Theme& theme) const override {
        for (const Id id : m_caught.mid(0, 2 * mostElementsMovedLive))
            paintHalo(painter, *view().drawing().glyph(id), translucent(theme.accent, 0.2F), view().pixel());
        painter.setPen(QPen(theme.accent, 0));
        painter.setBrush(translucent(theme.accent, 0.08F));
        painter.drawRect(m_band);
    }

private:
    QPointF m_start;
    QList<Id> m_kept;
    QRectF m_band;
    QList<Id> m_caught;
};

class Move final : public Gesture {
public:
    Move(CanvasView& view, QPointF start) : Gesture(view), m_start(start) {
        const ModelEditor& editor = view.editor();
        const auto distance = [&](Id id) { return view.drawing().glyph(id)->distanceTo(start); };
        m_held = *editor.diagram().node(std::ranges::min(editor.selectedNodes(), {}, distance));
        m_nodes = editor.style().carriedWith(editor.diagram(), editor.selectedNodes());
        m_moving = {m_nodes.begin(), m_nodes.end()};
        m_elements = m_nodes.size();
        for (const Id id : std::as_const(m_nodes))
            m_elements += view.drawing().edgesFrom(id).size() + view.drawing().edgesTo(id).size();
    }

    void move(const Pointer& pointer) override {
        QPointF step = pointer.at - m_start;
        if (pointer.modifiers.testFlag(Qt::ShiftModifier))
            step = std::abs(step.x()) > std::abs(step.y()) ? QPointF(step.x(), 0) : QPointF(0, step.y());
        m_guided = guided(view(), {*m_held.position + step, pointer.modifiers}, m_moving);
        if (isLive())
            view().preview([&](Model& model) { shiftNodes(model.diagram, m_nodes, offset()); });
        const NotationStyle& style = view().editor().style();
        if (pointer.isFree() || view().editor().selectedNodes().size() > 1)
            m_docking.reset();
        else if (m_elements == 1)
            m_docking = style.dockingAt(view().drawing(), m_held, pointer.at);
        else
            m_docking = style.redockingAt(view().drawing(), m_held, m_moving, pointer.at);
        setHint({m_docking ? m_docking->hint : QString()});
    }

    void finish() override { view().editor().move(m_nodes, offset(), m_docking); }

    void paint(QPainter& painter, const Theme& theme) const override {
        m_guided.paint(painter, theme);
        for (const Id id : m_docking ? m_docking->targets : QList<Id>())
            paintHalo(painter, *view().drawing().glyph(id), translucent(theme.good, 0.3F), view().pixel());
        if (isLive())
            return;
        QList<QRectF> boxes;
        for (const Id id : m_nodes)
            boxes << view().drawing().glyph(id)->box().translated(offset());
        painter.setRenderHint(QPainter::Antialiasing, false);
        painter.setPen(QPen(theme.accent, 0));
        painter.setBrush(Qt::NoBrush);
        painter.drawRects(boxes);
    }

private:
    QPointF offset() const { return m_guided.position - *m_held.position; }
    bool isLive() const { return m_elements <= mostElementsMovedLive && !view().drawing().isTangled(); }

    QPointF m_start;
    Node m_held;
    QList<Id> m_nodes;
    QSet<Id> m_moving;
    qsizetype m_elements = 0;
    Guided m_guided;
    std::optional<Docking> m_docking;
};

} // namespace

std::unique_ptr<Gesture> panGesture(CanvasView& view, QPointF start) {
    return std::make_unique<Pan>(view, start);
}

std::unique_ptr<Gesture> bandGesture(CanvasView& view, QPointF start, bool addsToSelection) {
    return std::make_unique<Band>(view, start, addsToSelection);
}

std::unique_ptr<Gesture> moveGesture(CanvasView& view, QPointF start) {
    return std::make_unique<Move>(view, start);
}

} // namespace nines::canvas
