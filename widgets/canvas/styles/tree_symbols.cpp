#include "core/notations/tree/tree_notation.h"
#include "widgets/canvas/styles/tree_look.h"

namespace nines::canvas {
namespace {

QPainterPath andOutline(double top = -20) {
    QPainterPath path({-19, 20});
    path.lineTo(-19, top + 19);
    path.arcTo({-19, top, 38, 38}, 180, -180);
    path.lineTo(19, 20);
    path.closeSubpath();
    return path;
}

QPainterPath orBase(double y) {
    QPainterPath path({19, y});
    path.quadTo({0, y - 14}, {-19, y});
    return path;
}

QPainterPath orOutline(double top = -20, double bottom = 20) {
    QPainterPath path = orBase(bottom);
    path.cubicTo({-20, top + 18}, {-13, top + 7}, {0, top});
    path.cubicTo({13, top + 7}, {20, top + 18}, {19, bottom});
    path.closeSubpath();
    return path;
}

QPainterPath polygon(std::initializer_list<QPointF> corners) {
    return closedPath(QPolygonF(QList<QPointF>(corners)));
}

QPainterPath plate() {
    QPainterPath path;
    path.addRoundedRect(QRectF(-25, -20, 50, 34), 3, 3);
    return path;
}

struct Symbol {
    QList<QPainterPath> solids;
    QPainterPath marks;
    QString word;
};

const QHash<QString, Symbol>& symbols() {
    static const QPainterPath bubble = circlePath({0, -16}, 4);
    static const QHash<QString, Symbol> all = {
        {tree::basic, {{circlePath({}, 20)}}},
        {tree::repeat, {{circlePath({}, 20)}, circlePath({}, 15.5)}},
        {tree::undeveloped, {{polygon({{0, -20}, {24, 0}, {0, 20}, {-24, 0}})}}},
        {tree::house, {{polygon({{0, -20}, {18, -5}, {18, 20}, {-18, 20}, {-18, -5}})}}},
        {tree::transfer, {{polygon({{0, -20}, {22, 18}, {-22, 18}})}}},
        {tree::andGate, {{andOutline()}}},
        {tree::orGate, {{orOutline()}}},
        {tree::voteGate, {{orOutline()}}},
        {tree::notGate, {{polygon({{0, -12}, {17, 18}, {-17, 18}}), bubble}}},
        {tree::xorGate, {{orOutline(-20, 14)}, orBase(20)}},
        {tree::nandGate, {{andOutline(-12), bubble}}},
        {tree::norGate, {{orOutline(-12), bubble}}},
        {tree::inhibitGate, {{polygon({{0, -20}, {18, -10}, {18, 10}, {0, 20}, {-18, 10}, {-18, -10}})}}},
        {tree::pandGate, {{andOutline()}, linePath(QPolygonF{{-19, 20}, {0, -20}, {19, 20}})}},
        {tree::porGate, {{orOutline()}, linePath(QPolygonF{{-12, 16.5}, {0, -20}, {12, 16.5}})}},
        {tree::spareGate, {{plate()}, {}, "SPARE"}},
        {tree::dependency, {{plate()}, {}, "FDEP"}},
        {tree::sequence, {{plate()}, {}, "SEQ"}},
        {tree::mutex, {{plate()}, {}, "MUTEX"}},
        {component::commonCause, {{plate()}, {}, "CCF"}},
    };
    return all;
}

} // namespace

Glyph treeSymbol(const Node& node, QPointF centre, qsizetype inputs) {
    const Symbol symbol = symbols().value(node.kind);
    const Shade fill = tree::hasInputs(node) ? Shade::AccentSurface : Shade::Surface;
    Glyph glyph{.bodies = {{centre, {symbol.word.isEmpty() ? 40.0 : 50.0, 40}, 14}}};
    for (const QPainterPath& solid : symbol.solids)
        glyph.shapes.push_back({solid.translated(centre), Shade::Ink, fill});
    if (!symbol.marks.isEmpty())
        glyph.shapes.push_back({.path = symbol.marks.translated(centre), .width = 1.1});
    if (!symbol.word.isEmpty())
        glyph.texts.emplace_back(TextLines{{symbol.word, {.size = 11, .isBold = true}}}, centre - QPointF(0, 3));
    if (node.is(tree::voteGate)) {
        const Label vote =
            inputs == 0 ? Label("k/n")
                        : Label::expression(node.properties.text(tree::threshold)) + "/" + QString::number(inputs);
        glyph.texts.emplace_back(fitted({vote, {.size = 11, .isBold = true}, &tree::threshold}, 32),
                                 centre + QPointF(0, 2));
    }
    return glyph;
}

} // namespace nines::canvas
