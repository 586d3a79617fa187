#include "core/drawing/layout/layout.h"

#include "core/drawing/layout/block_layout.h"
#include "core/drawing/layout/crew_layout.h"
#include "core/drawing/layout/forest.h"
#include "core/drawing/layout/graph_layout.h"
#include "core/drawing/layout/sizes.h"
#include "core/drawing/layout/tree_layout.h"
#include "core/model/crews.h"

#include <algorithm>

namespace nines {
namespace {

using LayoutMethod = void (*)(Diagram&, const QList<Id>&);

LayoutMethod methodFor(const Model& model) {
    switch (notationOf(model).description().layout) {
    case LayoutKind::StateGraph: return layout::layOutChain;
    case LayoutKind::Bipartite: return layout::layOutNet;
    case LayoutKind::Tree: return layout::layOutTree;
    case LayoutKind::Network: return layout::layOutBlocks;
    }
    Q_UNREACHABLE();
}

/// Room enough for the nodes, whatever their shapes.
QRectF roomFor(const Diagram& diagram, const QList<Id>& nodes) {
    QRectF room;
    for (const Id id : nodes) {
        const Node& node = *diagram.node(id);
        room |= layout::rectAround(*node.position, node.is(element::note) ? layout::noteSize(node) : QSizeF(80, 160));
    }
    return room;
}

void lineUpNotes(Diagram& diagram, const QRectF& drawing) {
    QPointF corner = drawing.bottomLeft() + QPointF(0, 3 * layout::grid);
    for (const Node& node : QList(diagram.nodes())) {
        if (!node.is(element::note))
            continue;
        const QSizeF size = layout::noteSize(node);
        diagram.editNode(node.id).position = layout::snapped(QRectF(corner, size).center());
        corner.rx() += size.width() + 2 * layout::grid;
    }
}

} // namespace

void layOut(Model& model) {
    Diagram& diagram = model.diagram;
    for (const Node& node : QList(diagram.nodes()))
        diagram.editNode(node.id).labelOffset = {};
    for (const Edge& edge : QList(diagram.edges())) {
        diagram.editEdge(edge.id).waypoints.clear();
        diagram.editEdge(edge.id).labelOffset = {};
    }
    const QList<Id> nodes = layout::nodesButNotes(diagram);
    QList<Id> structure = nodes;
    structure.removeIf([&](Id id) { return diagram.node(id)->is(crew::kind); });
    methodFor(model)(diagram, structure);
    layout::lineUpCrews(model);
    lineUpNotes(diagram, roomFor(diagram, nodes));
}

void completeLayout(Model& model) {
    if (isLaidOut(model))
        return;
    Model fresh = model;
    layOut(fresh);
    if (std::ranges::none_of(model.diagram.nodes(), [](const Node& n) { return n.position && !n.name().isEmpty(); })) {
        model = fresh;
        return;
    }
    QList<Id> placed;
    QList<Id> missing;
    for (const Node& node : model.diagram.nodes())
        (node.position ? placed : missing) << node.id;
    const QPointF shift = roomFor(model.diagram, placed).bottomLeft() - roomFor(fresh.diagram, missing).topLeft();
    for (const Id id : missing)
        model.diagram.editNode(id).position = layout::snapped(*fresh.diagram.node(id)->position + shift);
}

void completeLayout(Project& project) {
    for (Model& model : project.models)
        completeLayout(model);
}

bool isLaidOut(const Model& model) {
    return std::ranges::all_of(model.diagram.nodes(), [](const Node& node) { return node.position.has_value(); });
}

} // namespace nines
