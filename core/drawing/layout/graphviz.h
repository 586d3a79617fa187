#pragma once

#include <QPointF>
#include <QSizeF>

#include <vector>

namespace nines::layout {

/// Boxes and the links between them. No name reaches Graphviz, so none can be taken for its markup.
struct Graph {
    struct Link {
        int from;
        int to;
        bool isLevel = false; ///< its ends may share a layer
    };

    std::vector<QSizeF> sizes;
    std::vector<Link> links;
};

/// The centre of each box.
using Positions = std::vector<QPointF>;

/// In layers from left to right, by `dot`, whose time grows steeply with the links that skip layers.
/// `gap` is the room between layers and between neighbours in one.
Positions inLayers(const Graph& graph, QSizeF gap);

/// By `neato`, or `sfdp` for a large graph, with links about 1 long. It takes no account of the sizes.
Positions bySprings(const Graph& graph);

} // namespace nines::layout
