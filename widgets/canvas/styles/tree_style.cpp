#include "core/drawing/layout/forest.h"
#include "core/drawing/layout/sizes.h"
#include "core/drawing/layout/tree_layout.h"
#include "core/model/edits.h"
#include "core/notations/tree/tree_notation.h"
#include "widgets/canvas/styles/components.h"
#include "widgets/canvas/styles/crew_look.h"
#include "widgets/canvas/styles/notation_style.h"
#include "widgets/canvas/styles/tree_look.h"

#include <algorithm>
#include <array>

namespace nines::canvas {
namespace {

QList<Id> inputEdges(const Diagram& diagram, Id gate) {
    QList<Id> ids;
    for (const Edge& edge : diagram.edges()) {
        if (edge.from == gate)
            ids << edge.id;
    }
    return ids;
}

double inputX(const Diagram& diagram, Id edge) {
    return diagram.node(diagram.edge(edge)->to)->position->x();
}

/// Moves one input among the others to where it is drawn, and says whether that changed their order.
bool sortIn(Diagram& diagram, Id edge) {
    const QList<Id> before = inputEdges(diagram, diagram.edge(edge)->from);
    QList<Id> order = before;
    order.removeOne(edge);
    const auto isBefore = [&](Id other) {
        return std::pair(inputX(diagram, other), before.indexOf(other)) <
               std::pair(inputX(diagram, edge), before.indexOf(edge));
    };
    order.insert(std::ranges::count_if(order, isBefore), edge);
    diagram.reorderEdges(order);
    return order != before;
}

Docking asInputOf(const Node& gate) {
    return {Tr::tr("Input of %1").arg(gate.name()), {gate.id}, [gate = gate.id](Model& model, Id node) {
                Diagram& diagram = model.diagram;
                QPointF beneath = *diagram.node(gate)->position + QPointF(0, 160);
                for (const Id edge : inputEdges(diagram, gate))
                    beneath.rx() = std::max(beneath.x(), inputX(diagram, edge) + layout::treeNodeSize.width() + 20);
                diagram.add(Edge{.kind = tree::input, .from = gate, .to = node});
                diagram.editNode(node).position = beneath;
            }};
}

/// The event turns out to be a gate.
Docking asFirstInputOf(const Node& event) {
    return {
        Tr::tr("Make %1 an OR gate, with this input").arg(event.name()), {event.id}, [event](Model& model, Id node) {
            changeKind(model, event.id, tree::orGate);
            asInputOf(event).apply(model, node);
        }};
}

/// The node leaves its gate, if it has one, and takes along all that hangs from it.
Docking movedTo(const Node& gate, Id oldEdge, const QSet<Id>& carried) {
    Docking docking = asInputOf(gate);
    docking.apply = [hang = docking.apply, oldEdge, carried](Model& model, Id node) {
        Diagram& diagram = model.diagram;
        const QPointF dropped = *diagram.node(node)->position;
        diagram.remove({oldEdge});
        hang(model, node);
        const QPointF shift = *diagram.node(node)->position - dropped;
        for (const Id id : carried - QSet{node})
            *diagram.editNode(id).position += shift;
    };
    return docking;
}

std::optional<Docking> beneathGate(const Diagram& /*diagram*/, const Node& gate) {
    return tree::hasInputs(gate) ? std::optional(asInputOf(gate)) : std::nullopt;
}

std::optional<Docking> besideEvent(const Diagram& diagram, const Node& event) {
    const auto edge = std::ranges::find(diagram.edges(), event.id, &Edge::to);
    if (tree::hasInputs(event) || edge == diagram.edges().end())
        return {};
    return asInputOf(*diagram.node(edge->from));
}

constexpr auto treeAttachments = std::to_array<Attachment>({
    {"addInput", Tr::mark("Add input"), "A", tree::basic, beneathGate},
    {"addOrInput", Tr::mark("Add an OR gate as input"), "", tree::orGate, beneathGate},
    {"addAndInput", Tr::mark("Add an AND gate as input"), "", tree::andGate, beneathGate},
    {"addBeside", Tr::mark("Add an event beside it"), "A", tree::basic, besideEvent},
});

/// The new gate takes the place of a node, which becomes its input.
Docking asGateAbove(const Node& input, const Drawing& drawing) {
    const Id edge = drawing.edgesTo(input.id).value(0, noId);
    return {Tr::tr("Gate above %1").arg(shownName(input, {}).label.plain()),
            {input.id},
            [input = input.id, edge](Model& model, Id node) {
                Diagram& diagram = model.diagram;
                const QPointF place = *diagram.node(input)->position;
                diagram.editNode(node).position = place;
                diagram.editNode(input).position = place + QPointF(0, 160);
                if (edge != noId)
                    diagram.editEdge(edge).to = node;
                diagram.add(Edge{.kind = tree::input, .from = node, .to = input});
            }};
}

class TreeStyle final : public NotationStyle {
public:
    Glyph nodeGlyph(const Node& node, const Drawing& drawing) const override { return treeNodeGlyph(node, drawing); }
    Glyph edgeGlyph(const Edge& edge, const Drawing& drawing) const override { return treeInputGlyph(edge, drawing); }

    Glyph emblem(const QString& kind) const override {
        return kind == QLatin1String(crew::kind) ? crewEmblem() : treeSymbol({.kind = kind}, {}, 0);
    }

    QString firstSteps() const override {
        return Tr::tr("Double-click to add the top event, or choose its gate on the left and click here.\n"
                      "Drag from beneath a gate, or right-click it, to add an input.");
    }

    QString usualKind(const Model& model) const override { return isBlank(model.diagram) ? tree::orGate : tree::basic; }

    std::vector<ElementGroup> groups() const override {
        QStringList gates;
        for (const ElementKind& kind : tree::notation().description().nodeKinds) {
            if (tree::hasInputs({.kind = kind.id}))
                gates << kind.id;
        }
        return {{Tr::mark("Events"), {tree::basic, tree::undeveloped}, true},
                {Tr::mark("Gates"), gates, true},
                {Tr::mark("House events"), {tree::house}, true},
                {Tr::mark("Common causes"), {component::commonCause}},
                {Tr::mark("Crews"), {crew::kind}}};
    }

    bool branchesAlongEdges() const override { return true; }

    Fields furtherFields() const override {
        return {&crew::size,        &tree::threshold,        &tree::occurs,
                &tree::chance,      &component::probability, &component::failure,
                &component::repair, &component::model,       &element::description};
    }

    const char* standInKind(const Node& original) const override {
        if (!tree::hasOutput(original))
            return nullptr;
        return tree::hasInputs(original) ? tree::transfer : tree::repeat;
    }

    bool canStandIn(const Diagram& diagram, const Node& node) const override {
        return tree::hasOutput(node) && inputEdges(diagram, node.id).isEmpty();
    }

    bool canBecome(const Diagram& diagram, const Node& node, const QString& kind) const override {
        const Node changed{.kind = kind};
        if (!node.properties.has(element::name) || node.is(crew::kind) ||
            !(tree::hasInputs(changed) || tree::hasOutput(changed)) || changed.is(tree::repeat) ||
            changed.is(tree::transfer))
            return false;
        return std::ranges::none_of(diagram.edges(), [&](const Edge& edge) {
            return (edge.from == node.id && !tree::hasInputs(changed)) ||
                   (edge.to == node.id && !tree::hasOutput(changed));
        });
    }

    std::optional<Docking> dockingAt(const Drawing& drawing, const Node& node, QPointF point) const override {
        if (!tree::hasOutput(node))
            return {};
        for (const Node& other : drawing.diagram().nodes()) {
            if (other.id == node.id || !drawing.glyph(other.id)->box().contains(point))
                continue;
            if (tree::hasInputs(other))
                return asInputOf(other);
            if (tree::hasInputs(node) && tree::hasOutput(other))
                return asGateAbove(other, drawing);
        }
        for (const Edge& edge : drawing.diagram().edges()) {
            const QPolygonF& track = drawing.glyph(edge.id)->track;
            if (distanceTo(track, point) > 10)
                continue;
            const bool isAboveInput = lengthOf(track.last() - point) < 24;
            return tree::hasInputs(node) && isAboveInput ? asGateAbove(*drawing.diagram().node(edge.to), drawing)
                                                         : asInputOf(*drawing.diagram().node(edge.from));
        }
        return {};
    }

    std::optional<Docking> redockingAt(const Drawing& drawing, const Node& node, const QSet<Id>& carried,
                                       QPointF point) const override {
        for (const Node& gate : drawing.diagram().nodes()) {
            if (drawing.glyph(gate.id)->box().contains(point) && tree::hasInputs(gate) && tree::hasOutput(node) &&
                !carried.contains(gate.id) && drawing.edgesBetween(gate.id, node.id).isEmpty() &&
                drawing.edgesTo(node.id).size() < 2)
                return movedTo(gate, drawing.edgesTo(node.id).value(0, noId), carried);
        }
        return {};
    }

    /// A tree grows the way that the drag goes, and never turns upside down.
    std::optional<Growth> growthAt(const Drawing& drawing, const Node& from, QPointF point) const override {
        const QRectF box = drawing.glyph(from.id)->box();
        if (!tree::hasOutput(from))
            return {};
        if (point.y() < box.top())
            return Growth{tree::orGate, asGateAbove(from, drawing)};
        if (tree::hasInputs(from) || point.y() < box.bottom())
            return {};
        const auto isSet = [&](const Field* field) { return from.properties.has(*field); };
        if (from.is(tree::basic) &&
            std::ranges::none_of(Fields{&component::probability, &component::failure, &component::model}, isSet))
            return Growth{tree::basic, asFirstInputOf(from)};
        return Growth{{}, Docking{Tr::tr("An event has no inputs. Right-click it to change it to a gate.")}};
    }

    std::span<const Attachment> attachments() const override { return treeAttachments; }

    /// An input that another gate has already is drawn again as a repeat or a transfer, so the tree stays a tree.
    Id connect(Model& model, Id from, Id to, const QString& kind) const override {
        Diagram& diagram = model.diagram;
        const Id edge = connectNodes(model, from, to, kind);
        const Node input = *diagram.node(diagram.edge(edge)->to);
        if (std::ranges::count(diagram.edges(), input.id, &Edge::to) == 1) {
            sortIn(diagram, edge);
            return edge;
        }
        Node standIn{.kind = input.kind, .properties = input.properties};
        if (input.properties.has(element::name))
            standIn = {.kind = standInKind(input), .properties = Properties().set(component::original, input.name())};
        standIn.position = *diagram.node(diagram.edge(edge)->from)->position + QPointF(0, 160);
        const Id added = diagram.add(standIn);
        diagram.editEdge(edge).to = added;
        return edge;
    }

    QList<Id> remove(Model& model, const QSet<Id>& ids) const override {
        promoteStandIns(model.diagram, ids, tree::repeat);
        return NotationStyle::remove(model, ids);
    }

    QList<Id> carriedWith(const Diagram& diagram, const QList<Id>& nodes) const override {
        const layout::Forest forest(diagram);
        QList<Id> carried = nodes;
        QSet<Id> seen(nodes.begin(), nodes.end());
        for (qsizetype i = 0; i < carried.size(); ++i) {
            for (const Id child : forest.children(carried[i])) {
                if (!seen.contains(child))
                    carried << *seen.insert(child);
            }
        }
        return carried;
    }

    /// An input that is dragged past its neighbour changes places with it.
    QList<Id> settle(Model& model, const QList<Id>& moved) const override {
        const QSet<Id> nodes(moved.begin(), moved.end());
        QList<Id> gates;
        for (const Edge& edge : QList(model.diagram.edges())) {
            if (nodes.contains(edge.to) && !nodes.contains(edge.from) && sortIn(model.diagram, edge.id))
                gates << edge.from;
        }
        return gates;
    }

    bool keepsTidy() const override { return true; }
    void tidy(Model& model, const QList<Id>& nodes) const override { layout::tidyTrees(model.diagram, nodes); }
    const Game* game() const override { return &failureGame(); }
};

} // namespace

const NotationStyle& treeStyle() {
    static const TreeStyle style;
    return style;
}

} // namespace nines::canvas
