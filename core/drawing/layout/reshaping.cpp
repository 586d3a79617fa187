#include "core/drawing/layout/reshaping.h"

#include "core/drawing/layout/block_layout.h"
#include "core/drawing/layout/crew_layout.h"
#include "core/drawing/layout/sizes.h"
#include "core/model/crews.h"

#include <algorithm>
#include <cmath>

namespace nines::layout {
namespace {

template <class Map>
void mapPoints(Diagram& diagram, const Map& map) {
    for (const Node& node : QList(diagram.nodes()))
        diagram.editNode(node.id).position = map(*node.position);
    for (const Edge& edge : QList(diagram.edges())) {
        for (QPointF& point : diagram.editEdge(edge.id).waypoints)
            point = map(point);
    }
}

/// Nodes that belong on one row.
struct Stretch {
    QList<Id> nodes;
    QRectF box;

    void append(const Stretch& next) {
        nodes << next.nodes;
        box |= next.box;
    }
};

/// Nodes that stand above one another, from left to right.
QList<Stretch> stacksOf(const Diagram& diagram) {
    QList<Stretch> singles;
    for (const Node& node : diagram.nodes()) {
        if (!node.is(crew::kind))
            singles.append(
                {{node.id}, rectAround(*node.position, node.is(element::note) ? noteSize(node) : blockSize(node))});
    }
    std::ranges::sort(singles, {}, [](const Stretch& single) { return single.box.left(); });
    QList<Stretch> stacks;
    for (const Stretch& single : singles) {
        if (stacks.isEmpty() || single.box.left() > stacks.last().box.right())
            stacks << single;
        else
            stacks.last().append(single);
    }
    return stacks;
}

/// The stacks, joined wherever the wires between them could not share one line without changing their meaning.
QList<Stretch> unbreakableStretches(const Diagram& diagram) {
    const QList<Stretch> stacks = stacksOf(diagram);
    QHash<Id, qsizetype> stackOf;
    for (qsizetype i = 0; i < stacks.size(); ++i) {
        for (const Id id : stacks[i].nodes)
            stackOf[id] = i;
    }
    struct Gap {
        QSet<Id> from;
        QSet<Id> to;
        qsizetype wires = 0;
    };
    QList<Gap> before(stacks.size());
    for (const Edge& wire : diagram.edges()) {
        const qsizetype from = stackOf[wire.from];
        const qsizetype to = stackOf[wire.to];
        for (qsizetype i = std::min(from, to) + 1; i <= std::max(from, to); ++i) {
            before[i].from << wire.from;
            before[i].to << wire.to;
            before[i].wires += from < to ? 1 : 0;
        }
    }
    QList<Stretch> stretches;
    for (qsizetype i = 0; i < stacks.size(); ++i) {
        const Gap& gap = before[i];
        // A row of nothing but the source, the sink or a junction would look lost.
        const bool isSlight = stacks[i].box.width() < blockHeight || (i == 1 && stacks[0].box.width() < blockHeight);
        if (i == 0 || (!isSlight && gap.wires == gap.from.size() * gap.to.size()))
            stretches << stacks[i];
        else
            stretches.last().append(stacks[i]);
    }
    return stretches;
}

} // namespace

Model tightened(Model model, QSizeF factors) {
    mapPoints(model.diagram, [&](QPointF p) { return QPointF(p.x() * factors.width(), p.y() * factors.height()); });
    return model;
}

Model transposed(Model model) {
    Diagram& diagram = model.diagram;
    mapPoints(diagram, [](QPointF point) { return point.transposed(); });
    for (const Node& node : QList(diagram.nodes())) {
        diagram.editNode(node.id).labelOffset = {};
        diagram.editNode(node.id).rotation = ((90 - node.rotation) % 180 + 180) % 180;
    }
    for (const Edge& edge : QList(diagram.edges()))
        diagram.editEdge(edge.id).labelOffset = {};
    return model;
}

std::optional<Model> folded(Model model, double width) {
    constexpr double stub = 24;
    constexpr double rowGap = 70;
    Diagram& diagram = model.diagram;
    QList<Stretch> rows;
    for (const Stretch& stretch : unbreakableStretches(diagram)) {
        if (rows.isEmpty() || (rows.last().box | stretch.box).width() + seriesGap > width)
            rows << stretch;
        else
            rows.last().append(stretch);
    }
    if (rows.size() < 2)
        return {};

    QHash<Id, qsizetype> rowOf;
    QList<QPointF> shifts;
    for (qsizetype i = 0; i < rows.size(); ++i) {
        shifts << QPointF(0, i == 0 ? 0 : rows[i - 1].box.bottom() + rowGap) - rows[i].box.topLeft();
        rows[i].box.translate(shifts[i]);
        for (const Id id : rows[i].nodes) {
            *diagram.editNode(id).position += shifts[i];
            rowOf[id] = i;
        }
    }
    for (const Edge& wire : QList(diagram.edges())) {
        const qsizetype row = rowOf[wire.from];
        QList<QPointF>& bends = diagram.editEdge(wire.id).waypoints;
        if (rowOf[wire.to] == row) {
            for (QPointF& bend : bends)
                bend += shifts[row];
        } else if (rowOf[wire.to] == row + 1) {
            bends = {{rows[row].box.right() + stub, diagram.node(wire.from)->position->y()},
                     {-stub, rows[row].box.bottom() + rowGap * 0.6},
                     {-stub, diagram.node(wire.to)->position->y()}};
        } else {
            return {};
        }
    }
    lineUpCrews(model);
    return model;
}

} // namespace nines::layout
