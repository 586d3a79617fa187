#include "core/drawing/layout/graphviz.h"

#include "core/support/error.h"
#include "core/support/tr.h"

#include <QByteArray>

#include <graphviz/gvc.h>

#include <algorithm>
#include <memory>
#include <mutex>

namespace nines::layout {
namespace {

constexpr double pointsPerInch = 72;
constexpr std::size_t mostNodesForStress = 300;

using Attributes = std::vector<std::pair<QByteArray, QByteArray>>;

QByteArray inches(double points) {
    return QByteArray::number(points / pointsPerInch);
}

void setAttributes(void* object, Attributes attributes) {
    QByteArray none("");
    for (auto& [name, value] : attributes)
        agsafeset(object, name.data(), value.data(), none.data());
}

Positions runEngine(const char* engine, const Graph& graph, const Attributes& attributes) {
    // Graphviz keeps its state in globals, even with separate contexts.
    static std::mutex mutex;
    const std::scoped_lock lock(mutex);
    static GVC_t* const context = gvContext();
    agseterr(AGMAX);

    const std::unique_ptr<Agraph_t, decltype(&agclose)> root(agopen(QByteArray("g").data(), Agdirected, nullptr),
                                                             &agclose);
    setAttributes(root.get(), attributes);
    setAttributes(root.get(), {{"splines", "none"}});
    std::vector<Agnode_t*> nodes;
    for (const QSizeF size : graph.sizes) {
        nodes.push_back(agnode(root.get(), QByteArray::number(qsizetype(nodes.size())).data(), 1));
        setAttributes(nodes.back(), {{"shape", "box"},
                                     {"label", ""},
                                     {"fixedsize", "true"},
                                     {"width", inches(size.width())},
                                     {"height", inches(size.height())}});
    }
    for (const Graph::Link& link : graph.links) {
        Agedge_t* edge = agedge(root.get(), nodes[link.from], nodes[link.to], nullptr, 1);
        setAttributes(edge, {{"minlen", link.isLevel ? "0" : "1"}});
    }

    if (gvLayout(context, root.get(), engine) != 0)
        throw Error(
            Tr::tr("Graphviz could not run its “%1” layout. Check that its plugins are installed.").arg(engine));
    Positions positions;
    for (Agnode_t* node : nodes)
        positions.emplace_back(ND_coord(node).x, -ND_coord(node).y);
    gvFreeLayout(context, root.get());
    return positions;
}

} // namespace

Positions inLayers(const Graph& graph, QSizeF gap) {
    return runEngine(
        "dot", graph,
        {{"rankdir", "LR"}, {"ranksep", inches(gap.width())}, {"nodesep", inches(gap.height())}, {"nslimit", "20"}});
}

Positions bySprings(const Graph& graph) {
    const char* engine = graph.sizes.size() <= mostNodesForStress ? "neato" : "sfdp";
    Positions positions = runEngine(engine, graph, {{"overlap", "true"}, {"start", "1"}, {"pack", "true"}});

    std::vector<double> lengths;
    for (const Graph::Link& link : graph.links) {
        const QPointF span = positions[link.to] - positions[link.from];
        lengths.push_back(std::hypot(span.x(), span.y()));
    }
    std::ranges::sort(lengths);
    const double unit = lengths.empty() ? pointsPerInch : std::max(lengths[lengths.size() / 2], 1.0);
    for (QPointF& position : positions)
        position /= unit;
    return positions;
}

} // namespace nines::layout
