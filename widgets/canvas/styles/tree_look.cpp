#include "widgets/canvas/styles/tree_look.h"

#include "core/drawing/layout/sizes.h"
#include "core/notations/tree/tree_notation.h"
#include "widgets/canvas/drawing/arcs.h"
#include "widgets/canvas/styles/components.h"
#include "widgets/canvas/styles/crew_look.h"
#include "widgets/canvas/styles/notation_style.h"

#include <algorithm>

namespace nines::canvas {
namespace {

constexpr double boxHeight = 50;
constexpr double symbolDrop = 30; ///< from the middle of the node to that of its symbol
constexpr double busDrop = 56;    ///< from the middle of a gate's symbol to the line that its inputs hang from

Lettering boxText(const Node& node, const Node& original, const Body& box) {
    const double width = box.size.width() - 10;
    const QString description = original.properties.text(element::description);
    const TextLine name = shownName(node, {.size = 12, .isBold = true});
    if (description.isEmpty())
        return Lettering(fitted(name, width, 3), box.centre);
    const int lines = int((box.size.height() - 22) / layout::descriptionLineHeight);
    const TextLine remark{description, {.size = 10}, &node == &original ? &element::description : nullptr};
    return Lettering(fitted(name, width) + wrapped(remark, width, lines), box.centre);
}

TextLines eventLines(const Node& node) {
    constexpr TextStyle remark{.size = 11, .shade = Shade::Muted};
    if (node.is(tree::house))
        return fitted({Label::expression(node.properties.text(tree::occurs)), remark, &tree::occurs}, 132, 2);
    return node.is(tree::basic) || node.is(tree::undeveloped) ? behaviourLines(node.properties, 132) : TextLines();
}

/// The triangle at the side of a gate that transfers lead to.
void addTransferMark(Glyph& glyph, QPointF symbol) {
    const QPointF apex = symbol + QPointF(-44, -14);
    glyph.shapes.push_back({linePath(QPolygonF{symbol + QPointF(0, -25), apex - QPointF(0, 11), apex}), Shade::Line});
    glyph.shapes.push_back(
        {closedPath(QPolygonF{apex, apex + QPointF(11, 19), apex + QPointF(-11, 19)}), Shade::Ink, Shade::Surface});
}

/// What an input is to a gate that tells its inputs apart, or else nothing.
QString inputMark(const Node& gate, qsizetype index) {
    if (gate.is(tree::dependency))
        return index == 0 ? Tr::tr("trigger") : QString();
    if (gate.is(tree::inhibitGate))
        return index == 0 ? QString() : Tr::tr("condition");
    if (gate.is(tree::spareGate))
        return index == 0 ? Tr::tr("primary") : Tr::tr("spare %1").arg(index);
    const bool isOrdered = gate.is(tree::pandGate) || gate.is(tree::porGate) || gate.is(tree::sequence);
    return isOrdered ? QString::number(index + 1) : QString();
}

} // namespace

Glyph treeNodeGlyph(const Node& node, const Drawing& drawing) {
    if (node.is(component::commonCause))
        return commonCauseGlyph(node, layout::treeNodeSize);
    if (node.is(crew::kind))
        return crewGlyph(node, drawing);
    const QPointF middle = *node.position;
    const QPointF symbol = middle + QPointF(0, symbolDrop);
    const double height = boxHeight + layout::descriptionGrowth(node);
    const Body box{middle - QPointF(0, height / 2), {layout::treeNodeSize.width(), height}, 4};
    const bool isStandIn = node.is(tree::repeat) || node.is(tree::transfer);

    Glyph glyph = treeSymbol(node, symbol, drawing.edgesFrom(node.id).size());
    glyph.bodies.insert(glyph.bodies.begin(), box);
    glyph.shapes.push_back({box.outline(), Shade::Ink, isStandIn ? Shade::Paper : Shade::Surface, 1.1, isStandIn});
    if (drawing.readings().isFailed(node.id)) {
        for (Shape& shape : glyph.shapes)
            shape = {shape.path, Shade::Bad, shape.fill == Shade::None ? Shade::None : Shade::BadSurface, 2,
                     shape.isDashed};
    }
    glyph.shapes.push_back({.path = linePath(QPolygonF{middle, symbol - QPointF(0, 20)}), .isDetail = true});
    if (tree::hasInputs(node) && drawing.hasStandIns(node))
        addTransferMark(glyph, symbol);

    glyph.texts.push_back(boxText(node, drawing.original(node), box));
    const bool isMarked = std::ranges::any_of(drawing.edgesTo(node.id), [&](Id edge) {
        const Node& gate = *drawing.diagram().node(drawing.diagram().edge(edge)->from);
        return !inputMark(gate, drawing.edgesFrom(gate.id).indexOf(edge)).isEmpty();
    });
    addCrewBadge(glyph, drawing.original(node).properties, drawing.readings(), box.box().topLeft() + QPointF(-10, -5),
                 isMarked ? box.size.width() / 2 + 6 : box.size.width());
    glyph.texts.push_back(Lettering(eventLines(node)).setBeside(symbol + QPointF(0, 23), {0, 1}));
    const TextLines beside =
        formulaLines(node.properties, tree::chance, {.size = 11, .shade = Shade::Muted}, "p = %1") +
        drawing.readings().resultLines(node.id);
    glyph.texts.push_back(
        Lettering(beside, {}, Qt::AlignLeft).setBeside(glyph.bodies.back().rimTowards({1, 0}, 6), {1, 0}));

    if (tree::hasInputs(node))
        glyph.ports << symbol + QPointF(0, 22);
    if (tree::hasOutput(node))
        glyph.ports << box.rimTowards({0, -1});
    return glyph;
}

Glyph treeInputGlyph(const Edge& edge, const Drawing& drawing) {
    const QPointF start = drawing.glyph(edge.from)->bodies.back().centre;
    const QRectF box = drawing.body(edge.to).box();
    // An input of several gates takes each of them at a place and on a level of its own.
    const QList<Id> gates = drawing.edgesTo(edge.to);
    const auto rank = double(gates.indexOf(edge.id));
    const QPointF end(box.center().x() + std::min(rank * 14, box.width() / 2 - 6), box.top());
    const double bus =
        std::min(start.y() + busDrop - std::fmod(rank * 7, 28), std::max(end.y() - 22 - 7 * rank, start.y() + 28));

    QPolygonF track;
    if (!edge.waypoints.isEmpty())
        track = rightAngles(start + QPointF(0, 10), edge.waypoints, end, Qt::Vertical);
    else if (end.y() > bus)
        track = QPolygonF{start + QPointF(0, 10), {start.x(), bus}, {end.x(), bus}, end};
    else
        track = rightAngles(start + QPointF(0, 10), {{(start.x() + end.x()) / 2, bus}}, end, Qt::Vertical);

    const bool isFailed = drawing.readings().isFailed(edge.id);
    const Node& gate = *drawing.diagram().node(edge.from);
    Glyph glyph{.track = track,
                .shapes = {{linePath(track), isFailed ? Shade::Bad : Shade::Line, Shade::None, isFailed ? 2.2 : 1.3}},
                .isRaised = isFailed};
    if (const QString mark = inputMark(gate, drawing.edgesFrom(gate.id).indexOf(edge.id)); !mark.isEmpty())
        glyph.texts.push_back(
            Lettering({{mark, {.size = 11, .shade = Shade::Accent}}}).setBeside(end + QPointF(5, -3), {1, -1}));
    return glyph;
}

} // namespace nines::canvas
