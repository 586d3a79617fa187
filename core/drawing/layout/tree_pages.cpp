#include "core/drawing/layout/tree_pages.h"

#include "core/drawing/layout/forest.h"
#include "core/drawing/layout/layout.h"
#include "core/drawing/layout/sizes.h"
#include "core/notations/tree/tree_notation.h"

#include <algorithm>

namespace nines::layout {
namespace {

constexpr QSizeF pagePitch(treeNodeSize.width() + 2 * grid, treeNodeSize.height() + 6 * grid);
/// What the results beside the last column, and the trunk beside the first, add to the width.
constexpr double pageFringe = 45;

double pageLevelPitch(const Diagram& diagram) {
    double growth = 0;
    for (const Node& node : diagram.nodes())
        growth = std::max(growth, descriptionGrowth(node));
    return pagePitch.height() + growth;
}

/// Sets the nodes of a page that has one gate, or none, in rows. The rows hang from a trunk at their left.
void setInRows(Diagram& diagram, qsizetype columns) {
    const bool hasGate = !diagram.edges().isEmpty();
    const double pitch = pageLevelPitch(diagram);
    const QPointF gate(double(columns - 1) / 2 * pagePitch.width(), -pitch);
    const double bus = gate.y() + 86;
    qsizetype index = hasGate ? -1 : 0;
    for (const Node& node : QList(diagram.nodes())) {
        const qsizetype row = index / columns;
        diagram.editNode(node.id).position =
            index < 0 ? gate : QPointF(double(index % columns) * pagePitch.width(), double(row) * pitch);
        ++index;
    }
    for (const Edge& edge : diagram.edges().mid(columns))
        diagram.editEdge(edge.id).waypoints = {{gate.x(), bus}, {-pagePitch.width() / 2, bus}};
}

/// Shares the gates out among pages, each of which takes what fits beneath its top, level by level.
class Paginator {
public:
    Paginator(const Model& model, QSizeF room)
        : m_model(model), m_forest(model.diagram),
          m_columns(qsizetype(std::clamp((room.width() - pageFringe) / pagePitch.width(), 2.0, 1000.0))),
          m_levels(int(std::clamp(room.height() / pageLevelPitch(model.diagram), 2.0, 1000.0))) {
        for (const Edge& edge : model.diagram.edges()) {
            m_inputs[edge.from] << edge;
            m_lastId = std::max(m_lastId, edge.id);
        }
        for (const Node& node : model.diagram.nodes()) {
            m_lastId = std::max(m_lastId, node.id);
            if (node.is(tree::transfer))
                m_transferred << node.properties.text(component::original);
        }
    }

    QList<Model> pages() {
        QList<Id> tops = m_forest.roots();
        tops.removeIf([&](Id id) { return !m_inputs.contains(id); });
        const auto isLater = [&](Id id) {
            const Node& root = *m_model.diagram.node(id);
            return std::tuple(root.name() != m_model.properties.text(tree::top), !tree::hasOutput(root),
                              m_transferred.contains(root.name()), id);
        };
        std::ranges::sort(tops, {}, isLater);

        QList<Model> pages;
        while (!tops.isEmpty()) {
            QList<Id> continued;
            pages << pageFrom(tops.takeFirst(), continued);
            tops = continued + tops;
        }
        if (Model rest = looseNodes(); !rest.diagram.nodes().isEmpty())
            pages << rest;
        for (Model& page : pages) {
            layOut(page);
            const bool isWide = page.diagram.edges().isEmpty()
                                    ? std::ranges::none_of(page.diagram.nodes(), isOfOtherSize)
                                    : m_inputs.value(page.diagram.nodes().first().id).size() > m_columns;
            if (isWide)
                setInRows(page.diagram, m_columns);
        }
        return pages;
    }

private:
    static bool isOfOtherSize(const Node& node) { return node.is(element::note) || node.is(crew::kind); }

    static Node standIn(const Node& node, Id id) {
        if (node.properties.has(component::original))
            return {.id = id, .kind = node.kind, .properties = node.properties};
        return {.id = id,
                .kind = tree::hasInputs(node) ? tree::transfer : tree::repeat,
                .properties = Properties().set(component::original, node.name())};
    }

    Model pageFrom(Id top, QList<Id>& continued) {
        Model page{.name = m_model.diagram.node(top)->name(), .notation = m_model.notation};
        page.diagram.add(*m_model.diagram.node(top));
        QList<Edge> edges;
        qsizetype leaves = m_inputs.value(top).size();
        for (QList<std::pair<Id, int>> open = {{top, 1}}; !open.isEmpty();) {
            const auto [gate, level] = open.takeFirst();
            for (Edge edge : m_inputs.value(gate)) {
                const Node& input = *m_model.diagram.node(edge.to);
                const qsizetype width = m_inputs.value(input.id).size();
                if (m_forest.parent(input.id) != gate || page.diagram.node(input.id)) {
                    edge.to = page.diagram.add(standIn(input, ++m_lastId));
                } else if (width == 0) {
                    page.diagram.add(input);
                } else if (level + 1 < m_levels && leaves + width - 1 <= m_columns) {
                    page.diagram.add(input);
                    leaves += width - 1;
                    open.append({input.id, level + 1});
                } else {
                    page.diagram.add(standIn(input, input.id));
                    continued << input.id;
                }
                edges << edge;
            }
        }
        for (const Edge& edge : edges)
            page.diagram.add(Edge{.id = ++m_lastId, .kind = edge.kind, .from = edge.from, .to = edge.to});
        return page;
    }

    Model looseNodes() const {
        Model page{.name = m_model.name, .notation = m_model.notation};
        for (const Node& node : m_model.diagram.nodes()) {
            if (m_forest.parent(node.id) == noId && !m_inputs.contains(node.id))
                page.diagram.add(node);
        }
        return page;
    }

    const Model& m_model;
    Forest m_forest;
    qsizetype m_columns;
    int m_levels;
    QHash<Id, QList<Edge>> m_inputs;
    QSet<QString> m_transferred;
    Id m_lastId = noId;
};

} // namespace

QList<Model> treePages(const Model& model, QSizeF room) {
    return Paginator(model, room).pages();
}

} // namespace nines::layout
