#include "core/notations/block/block_graph.h"

#include "core/expression/names.h"
#include "core/notations/block/block_notation.h"

namespace nines::block {
namespace {

using Adjacency = std::vector<std::vector<int>>;
constexpr int none = BlockGraph::none;

/// The nodes not seen before that `start` leads to, nearest first.
std::vector<int> spread(const Adjacency& next, int start, std::vector<bool>& seen) {
    std::vector<int> found = {start};
    seen[start] = true;
    for (std::size_t i = 0; i < found.size(); ++i) {
        for (const int node : next[found[i]]) {
            if (!seen[node]) {
                seen[node] = true;
                found.push_back(node);
            }
        }
    }
    return found;
}

std::vector<int> finishingOrder(const Adjacency& next, int start) {
    std::vector<int> finished;
    std::vector<bool> seen(next.size());
    seen[start] = true;
    for (std::vector<std::pair<int, std::size_t>> path = {{start, next[start].size()}}; !path.empty();) {
        auto& [node, left] = path.back();
        if (left == 0) {
            finished.push_back(node);
            path.pop_back();
        } else if (const int other = next[node][--left]; !seen[other]) {
            seen[other] = true;
            path.emplace_back(other, next[other].size());
        }
    }
    return finished;
}

/// Kosaraju's strongly connected components.
std::vector<std::vector<int>> stagesOf(const Adjacency& successors, const Adjacency& predecessors, int source) {
    std::vector<bool> settled(successors.size());
    std::vector<int> distances(successors.size());
    const std::vector<int> nearestFirst = spread(successors, source, settled);
    for (int rank = 0; rank < std::ssize(nearestFirst); ++rank)
        distances[nearestFirst[rank]] = rank;
    settled.flip();
    std::vector<std::vector<int>> stages;
    const std::vector<int> finished = finishingOrder(successors, source);
    for (auto node = finished.rbegin(); node != finished.rend(); ++node) {
        if (!settled[*node])
            std::ranges::sort(stages.emplace_back(spread(predecessors, *node, settled)), {},
                              [&](int n) { return distances[n]; });
    }
    return stages;
}

int findEnd(const Model& model, const char* kind, const QString& missing, std::vector<Problem>& problems) {
    int found = none;
    for (int index = 0; const Node& node : model.diagram.nodes()) {
        if (node.is(kind) && found != none)
            problems.push_back(
                {Tr::tr("A block diagram has one source and one sink. Delete this one."), locate(model, node)});
        else if (node.is(kind))
            found = index;
        ++index;
    }
    if (found == none)
        problems.push_back({missing, locate(model)});
    return found;
}

std::vector<int> blocksOf(const Model& model, std::vector<Problem>& problems) {
    const QList<Node>& nodes = model.diagram.nodes();
    std::vector<int> blocks(nodes.size(), none);
    QHash<QString, int> named;
    for (int index = 0; index < nodes.size(); ++index) {
        if (nodes[index].is(block))
            named.insert(nodes[index].name(), blocks[index] = index);
    }
    for (int index = 0; index < nodes.size(); ++index) {
        if (!nodes[index].is(mirror))
            continue;
        const QString name = nodes[index].properties.text(component::original);
        blocks[index] = name.isEmpty() ? none : named.value(name, none);
        if (blocks[index] == none) {
            problems.push_back({name.isEmpty()
                                    ? Tr::tr("Choose the block that it stands for.")
                                    : Tr::tr("There is no block “%1”.").arg(name) + suggestion(name, named.keys()),
                                locate(model, nodes[index])});
        }
    }
    return blocks;
}

} // namespace

BlockGraph::BlockGraph(const Model& model) {
    const QList<Node>& nodes = model.diagram.nodes();
    source = findEnd(model, block::source,
                     Tr::tr("The diagram has no source. Add one, and wire it to the first blocks."), problems);
    sink = findEnd(model, block::sink, Tr::tr("The diagram has no sink. Add one, and wire the last blocks to it."),
                   problems);
    blocks = blocksOf(model, problems);
    if (source == none || sink == none)
        return;

    Adjacency successors(nodes.size());
    predecessors.resize(nodes.size());
    for (const Edge& edge : model.diagram.edges()) {
        const int from = int(model.diagram.node(edge.from) - nodes.constData());
        const int to = int(model.diagram.node(edge.to) - nodes.constData());
        if (!takesWires(nodes[from]) || !takesWires(nodes[to])) {
            problems.push_back({Tr::tr("A wire joins two blocks, junctions or ends."), locate(model, edge)});
        } else if (from != sink && to != source && from != to) {
            successors[from].push_back(to);
            predecessors[to].push_back(from);
        }
    }

    std::vector<bool> fed(nodes.size());
    std::vector<bool> drained(nodes.size());
    spread(successors, source, fed);
    spread(predecessors, sink, drained);
    const std::size_t earlier = problems.size();
    for (int index = 0; index < nodes.size(); ++index) {
        if ((fed[index] && drained[index]) || !takesWires(nodes[index]) || nodes[index].is(block::source) ||
            nodes[index].is(block::sink))
            continue;
        const QString cause = fed[index] ? Tr::tr("It is not connected to the sink. Draw a wire from it, or delete it.")
                              : drained[index]
                                  ? Tr::tr("It is not connected to the source. Draw a wire to it, or delete it.")
                                  : Tr::tr("It is not connected to the source or the sink. Wire it in, or delete it.");
        problems.push_back({cause, locate(model, nodes[index])});
    }
    if (!fed[sink] && problems.size() == earlier)
        problems.push_back({Tr::tr("No wire leads from the source to the sink. Join them through blocks."),
                            locate(model, nodes[sink])});
    stages = stagesOf(successors, predecessors, source);
}

} // namespace nines::block
