#include "core/io/exchange/sharpe/models.h"
#include "core/notations/block/block_notation.h"

namespace nines::exchange::sharpe {
namespace {

struct GraphEdge {
    QString from;
    QString to;
    Properties component;
    bool isTwoWay = false;
};

/// The one node that edges only leave or, for the sink, only enter. Two-way edges count only to settle a doubt.
QString terminalOf(const std::vector<GraphEdge>& edges, bool isSource) {
    QSet<QString> candidates;
    QSet<QString> excluded;
    QSet<QString> onTwoWayEdges;
    for (const GraphEdge& edge : edges) {
        (edge.isTwoWay ? onTwoWayEdges : candidates) << (isSource ? edge.from : edge.to);
        (edge.isTwoWay ? onTwoWayEdges : excluded) << (isSource ? edge.to : edge.from);
    }
    candidates -= excluded;
    if (candidates.size() > 1)
        candidates -= onTwoWayEdges;
    if (candidates.size() != 1)
        throw Error(isSource ? Tr::tr("A reliability graph needs exactly one node that no edge enters.")
                             : Tr::tr("A reliability graph needs exactly one node that no edge leaves."));
    return *candidates.begin();
}

} // namespace

Model buildGraph(Translator& translator, Imported& imported, const Context& context) {
    std::vector<GraphEdge> edges;
    bool isTwoWay = false;
    translator.forEachRow(imported.source->sections[0], context, [&](const Row& row, const Context& inner) {
        isTwoWay = isTwoWay || row.labels.empty();
        if (!row.labels.empty())
            edges.push_back({translator.nameOf(row.labels[0], inner), translator.nameOf(row.labels[1], inner),
                             buildComponent(translator, imported, row.values[0], inner), isTwoWay});
    });

    Model model{.notation = block::id};
    Diagram& diagram = model.diagram;
    const QString source = terminalOf(edges, true);
    const QString sink = terminalOf(edges, false);
    QHash<QString, Id> nodes = {{source, diagram.add(Node{.kind = block::source})},
                                {sink, diagram.add(Node{.kind = block::sink})}};
    const auto node = [&](const QString& name) {
        return nodes.contains(name) ? nodes[name] : *nodes.insert(name, diagram.add(Node{.kind = block::junction}));
    };
    NamePool names;
    for (GraphEdge& edge : edges) {
        const QString name = names.claim(edge.from + '-' + edge.to);
        const Id link = diagram.add(Node{.kind = block::block, .properties = edge.component.set(element::name, name)});
        imported.elements.insert(name, link);
        const auto wire = [&](const QString& from, const QString& to) {
            if (from == sink || to == source)
                return;
            diagram.add(Edge{.kind = block::wire, .from = node(from), .to = link});
            diagram.add(Edge{.kind = block::wire, .from = link, .to = node(to)});
        };
        wire(edge.from, edge.to);
        if (edge.isTwoWay && edge.from != edge.to)
            wire(edge.to, edge.from);
    }
    return model;
}

} // namespace nines::exchange::sharpe
