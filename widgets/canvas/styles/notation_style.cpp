#include "widgets/canvas/styles/notation_style.h"

#include "core/model/edits.h"
#include "core/notations/block/block_notation.h"
#include "core/notations/chain/chain_notation.h"
#include "core/notations/net/net_notation.h"
#include "core/notations/tree/tree_notation.h"

#include <algorithm>

namespace nines::canvas {

Glyph NotationStyle::emblem(const QString& kind) const {
    Glyph glyph = nodeGlyph({.kind = kind, .position = QPointF()}, Drawing(*this));
    return {.bodies = glyph.bodies, .shapes = glyph.shapes};
}

bool NotationStyle::isBlank(const Diagram& diagram) const {
    return std::ranges::all_of(diagram.nodes(), [&](const Node& node) { return isFixture(node.kind); });
}

bool NotationStyle::canBecome(const Diagram& /*diagram*/, const Node& /*node*/, const QString& /*kind*/) const {
    return false;
}

std::optional<Docking> NotationStyle::dockingAt(const Drawing& /*drawing*/, const Node& /*node*/,
                                                QPointF /*point*/) const {
    return {};
}

Id NotationStyle::connect(Model& model, Id from, Id to, const QString& kind) const {
    return connectNodes(model, from, to, kind);
}

QList<Id> NotationStyle::remove(Model& model, const QSet<Id>& ids) const {
    QList<Id> attached;
    for (const Edge& edge : model.diagram.edges()) {
        if (ids.contains(edge.id) || ids.contains(edge.from) || ids.contains(edge.to))
            attached << edge.from << edge.to;
    }
    attached.removeIf([&](Id id) { return ids.contains(id); });
    model.diagram.remove(ids);
    return attached;
}

const NotationStyle& styleOf(const Model& model) {
    static const QHash<QString, const NotationStyle*> styles = {
        {chain::id, &chainStyle()}, {net::id, &netStyle()}, {tree::id, &treeStyle()}, {block::id, &blockStyle()}};
    return *styles.value(notationOf(model).description().id);
}

TextLines formulaLines(const Properties& properties, const Field& field, const TextStyle& style,
                       const QString& pattern) {
    if (!properties.has(field))
        return {};
    return wrapped({Label::format(pattern, {Label::expression(properties.text(field))}), style, &field}, 220, 6);
}

} // namespace nines::canvas
