#include "core/drawing/layout/crew_layout.h"

#include "core/drawing/layout/sizes.h"
#include "core/model/crews.h"

#include <algorithm>

namespace nines::layout {
namespace {

/// What the details and results beneath a node take.
constexpr double roomForCaption = 4 * grid;

QRectF roomOfNode(const Model& model, const Node& node) {
    const bool isInTree = notationOf(model).description().layout == LayoutKind::Tree && !node.is(crew::kind);
    const QSizeF size = node.is(element::note) ? noteSize(node) : isInTree ? treeNodeSize : blockSize(node);
    return rectAround(*node.position, size).adjusted(0, 0, 0, roomForCaption);
}

/// Around the components and what joins them.
QRectF roomOfStructure(const Model& model) {
    QRectF room;
    for (const Node& node : model.diagram.nodes()) {
        if (node.position && !node.is(crew::kind) && !node.is(element::note))
            room |= roomOfNode(model, node);
    }
    return room;
}

} // namespace

void lineUpCrews(Model& model) {
    const QRectF structure = roomOfStructure(model);
    QList<std::pair<Id, QSizeF>> crews;
    double width = -2 * grid;
    for (const Node* node : crew::crewsOf(model)) {
        crews.append({node->id, crewSize(*node)});
        width += crews.last().second.width() + 2 * grid;
    }
    QPointF corner(structure.center().x() - width / 2, structure.bottom() + 3 * grid);
    for (const auto& [id, size] : std::as_const(crews)) {
        model.diagram.editNode(id).position = snapped(QRectF(corner, size).center());
        corner.rx() += size.width() + 2 * grid;
    }
}

void setCrewAside(Model& model, Id crew) {
    const QRectF structure = roomOfStructure(model);
    Node moved = *model.diagram.node(crew);
    moved.position = snapped({structure.center().x(), structure.bottom() + 3 * grid + crewSize(moved).height() / 2});
    const auto isInTheWay = [&](const Node& other) {
        return other.id != crew && other.position &&
               roomOfNode(model, other).intersects(roomOfNode(model, moved).adjusted(-grid, 0, grid, 0));
    };
    while (std::ranges::any_of(model.diagram.nodes(), isInTheWay))
        moved.position->rx() += 2 * grid;
    model.diagram.editNode(crew).position = moved.position;
}

void keepCrewsClear(Model& model) {
    for (const Node& node : QList(model.diagram.nodes())) {
        const auto isOverIt = [&](const Node& other) {
            return !other.is(crew::kind) && !other.is(element::note) &&
                   roomOfNode(model, other).intersects(roomOfNode(model, node));
        };
        if (node.is(crew::kind) && std::ranges::any_of(model.diagram.nodes(), isOverIt))
            setCrewAside(model, node.id);
    }
}

} // namespace nines::layout
