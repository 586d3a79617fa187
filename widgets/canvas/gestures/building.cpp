// Gestures that add nodes and edges.
#include "core/notations/components/component.h"
#include "widgets/canvas/drawing/arcs.h"
#include "widgets/canvas/gestures/guides.h"
#include "widgets/canvas/view/adornments.h"
#include "widgets/canvas/view/canvas_view.h"

#include <QPainter>

#include <algorithm>

namespace nines::canvas {
namespace {

/// A drag that ends this close to where it began was a slip of the hand.
constexpr double shortestExtension = 36;

Glyph ghostOf(const CanvasView& view, const Node& node) {
    return node.is(element::note) ? noteGlyph(node) : view.editor().style().nodeGlyph(node, view.drawing());
}

void paintTarget(QPainter& painter, const Theme& theme, const CanvasView& view, Id target, bool isRefused) {
    if (const Glyph* glyph = view.drawing().glyph(target))
        paintHalo(painter, *glyph, translucent(isRefused ? theme.bad : theme.good, 0.25F), view.pixel());
}

/// The part of a node that is nearest to a point.
const Body& nearestBody(const Glyph& node, QPointF point) {
    const Body& first = node.bodies.front();
    return first.distanceTo(point) < node.bodies.back().distanceTo(point) ? first : node.bodies.back();
}

/// A line from a node to the pointer, which looks for another node.
class Reach : public Gesture {
public:
    Reach(CanvasView& view, Id anchor) : Gesture(view), m_anchor(anchor) {}

protected:
    Id anchor() const { return m_anchor; }
    Id target() const { return m_target; }

    void aim(const Pointer& pointer) {
        m_pointer = pointer.at;
        m_target = nodeAt(view().drawing(), pointer.at, view().pixel());
    }

    void paintLine(QPainter& painter, const Theme& theme, const Glyph* far, bool pointsBack = false) const {
        const Body& near = nearestBody(*view().drawing().glyph(m_anchor), m_pointer);
        const Body end = far ? nearestBody(*far, near.centre) : Body{m_pointer, {0, 0}};
        const Body& from = pointsBack ? end : near;
        const Body& to = pointsBack ? near : end;
        Glyph line = bentArc(QPolygonF{from.centre, to.centre}, from, to, 0, Head::Arrow);
        setShade(line, hint().isRefusal ? Shade::Bad : Shade::Accent);
        line.shapes.front().isDashed = hint().isRefusal;
        line.shapes.front().width = 1.8;
        line.paintShapes(painter, theme);
        paintTarget(painter, theme, view(), m_target, hint().isRefusal);
    }

private:
    Id m_anchor;
    Id m_target = noId;
    QPointF m_pointer;
};

class Connect final : public Reach {
public:
    Connect(CanvasView& view, Id from, QString kind) : Reach(view, from), m_kind(std::move(kind)) {}

    void move(const Pointer& pointer) override {
        aim(pointer);
        const ModelEditor& editor = view().editor();
        const Node& from = *editor.diagram().node(anchor());
        const bool isFar = view().drawing().glyph(anchor())->distanceTo(pointer.at) > shortestExtension;
        m_hasLeft = m_hasLeft || isFar;
        m_next.reset();
        m_guided = {};
        m_growth.reset();
        if (target() == noId && isFar) {
            m_guided = guided(view(), pointer);
            m_growth = editor.style().growthAt(view().drawing(), from, pointer.at);
            const QString kind = m_growth ? m_growth->kind : editor.notation().successorKind(from);
            if (!kind.isEmpty())
                m_next = Node{.kind = kind, .position = m_guided.position};
        }
        if (m_growth) {
            setHint({m_growth->docking.hint, !m_next});
            return;
        }
        const Node* to = m_next ? &*m_next : editor.diagram().node(target());
        const bool isAiming = to && (m_hasLeft || target() != anchor());
        const QString refusal =
            isAiming ? editor.notation().connect(editor.diagram(), from, *to, m_kind).refusal : QString();
        setHint({refusal, !refusal.isEmpty()});
    }

    void finish() override {
        if (m_growth)
            view().typeInto(view().editor().place(*m_next, m_growth->docking));
        else if (m_next)
            view().typeInto(view().editor().extend(anchor(), *m_next, m_kind));
        else if (target() != noId && target() != anchor())
            view().typeInto(view().editor().connect(anchor(), target(), m_kind));
    }

    void paint(QPainter& painter, const Theme& theme) const override {
        m_guided.paint(painter, theme);
        if (m_next) {
            const Glyph ghost = ghostOf(view(), *m_next);
            paintGhost(painter, theme, ghost);
            paintLine(painter, theme, &ghost);
        } else if (target() != anchor()) {
            paintLine(painter, theme, view().drawing().glyph(target()));
        }
    }

    bool usesUpTool() const override { return true; }

private:
    QString m_kind;
    bool m_hasLeft = false;
    std::optional<Node> m_next;
    std::optional<Growth> m_growth;
    Guided m_guided;
};

class Reconnect final : public Reach {
public:
    Reconnect(CanvasView& view, const Edge& edge, bool movesStart)
        : Reach(view, movesStart ? edge.to : edge.from), m_edge(edge), m_movesStart(movesStart) {}

    void move(const Pointer& pointer) override {
        aim(pointer);
        (m_movesStart ? m_edge.from : m_edge.to) = target();
        setHint({});
        if (target() == noId)
            return;
        try {
            Model trial = view().editor().model();
            reconnectEdge(trial, m_edge.id, m_edge.from, m_edge.to, m_edge.kind);
        } catch (const Error& refusal) {
            setHint({refusal.cause(), true});
        }
    }

    void finish() override {
        if (target() != noId)
            view().editor().reconnect(m_edge.id, m_edge.from, m_edge.to, m_edge.kind);
    }

    void paint(QPainter& painter, const Theme& theme) const override {
        paintLine(painter, theme, view().drawing().glyph(target()), m_movesStart);
    }

private:
    Edge m_edge;
    bool m_movesStart;
};

class Place : public Gesture {
public:
    Place(CanvasView& view, Node node) : Gesture(view), m_node(std::move(node)) {}

    void move(const Pointer& pointer) override {
        m_guided = guided(view(), pointer);
        m_node.position = m_guided.position;
        m_docking =
            pointer.isFree() ? std::nullopt : view().editor().style().dockingAt(view().drawing(), m_node, pointer.at);
        const auto isBeneath = [&](const Glyph& glyph) { return glyph.isNode() && glyph.box().contains(pointer.at); };
        if (!m_docking && std::ranges::any_of(view().drawing().glyphs(), isBeneath))
            setHint({Tr::tr("Something is here already."), true});
        else
            setHint({m_docking ? m_docking->hint : QString()});
    }

    void finish() override {
        const QList<Id> added = view().editor().place(m_node, m_docking);
        if (m_docking)
            view().followGrowth();
        if (m_node.name().isEmpty())
            view().typeInto(added);
    }

    void paint(QPainter& painter, const Theme& theme) const override {
        if (!m_docking)
            m_guided.paint(painter, theme);
        for (const Id id : m_docking ? m_docking->targets : QList<Id>())
            paintTarget(painter, theme, view(), id, false);
        const Glyph* target = m_docking ? view().drawing().glyph(m_docking->targets.first()) : nullptr;
        if (!target || !target->isNode() || !target->box().contains(*m_node.position))
            paintGhost(painter, theme, ghostOf(view(), m_node));
    }

    bool usesUpTool() const override { return true; }

private:
    Node m_node;
    Guided m_guided;
    std::optional<Docking> m_docking;
};

class DropSubmodel final : public Place {
public:
    DropSubmodel(CanvasView& view, const QString& submodel)
        : Place(view, componentFor(view.editor().notation(), submodel).value_or(Node())), m_submodel(submodel) {}

    void move(const Pointer& pointer) override {
        const ModelEditor& editor = view().editor();
        const Node* under = editor.diagram().node(nodeAt(view().drawing(), pointer.at, view().pixel()));
        const Node* part = under ? &view().drawing().original(*under) : nullptr;
        m_component =
            part && findField(kindOf(editor.model(), part->id).fields, component::model.key) ? part->id : noId;
        m_isPlacing = false;
        if (!componentFor(editor.notation(), m_submodel)) {
            setHint({Tr::tr("Only fault trees and block diagrams have submodels. Here, use its measures in a rate."),
                     true});
        } else if (m_submodel == editor.model().name) {
            setHint({Tr::tr("A model cannot be a part of itself."), true});
        } else if (m_component != noId) {
            setHint({Tr::tr("Describe %1 by %2").arg(part->name(), m_submodel)});
        } else {
            m_isPlacing = true;
            Place::move(pointer);
        }
    }

    void finish() override {
        if (m_isPlacing) {
            Place::finish();
            return;
        }
        view().editor().edit(Tr::tr("Set submodel"), [&](Model& model) {
            model.diagram.editNode(m_component)
                .properties.set(component::behaviour, "model")
                .set(component::model, m_submodel);
        });
        view().editor().select({m_component});
    }

    void paint(QPainter& painter, const Theme& theme) const override {
        if (m_isPlacing)
            Place::paint(painter, theme);
        else
            paintTarget(painter, theme, view(), m_component, hint().isRefusal);
    }

private:
    QString m_submodel;
    Id m_component = noId;
    bool m_isPlacing = false;
};

} // namespace

std::unique_ptr<Gesture> connectGesture(CanvasView& view, Id from, const QString& edgeKind) {
    return std::make_unique<Connect>(view, from, edgeKind);
}

std::unique_ptr<Gesture> reconnectGesture(CanvasView& view, Id edge, bool movesStart) {
    return std::make_unique<Reconnect>(view, *view.editor().diagram().edge(edge), movesStart);
}

std::unique_ptr<Gesture> placeGesture(CanvasView& view, const Node& node) {
    auto placing = std::make_unique<Place>(view, node);
    if (node.is(crew::kind))
        return crewGesture(view, noId, view.editor().selection(), std::move(placing));
    return placing;
}

std::unique_ptr<Gesture> submodelGesture(CanvasView& view, const QString& submodel) {
    return std::make_unique<DropSubmodel>(view, submodel);
}

} // namespace nines::canvas
