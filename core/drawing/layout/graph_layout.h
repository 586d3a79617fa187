#pragma once

#include "core/drawing/layout/graphviz.h"
#include "core/model/diagram.h"

#include <functional>

// Layout of diagrams that have no particular shape.
namespace nines::layout {

/// The given nodes, with one link for each pair that edges join. It is level if they do so in both directions.
Graph graphOf(const Diagram& diagram, const QList<Id>& nodes, const std::function<QSizeF(const Node&)>& sizeOf);

/// Whether `inLayers` would be quick.
bool suitsLayers(const Graph& graph);

/// The clearest of several arrangements; for a large graph, the only quick one. No two boxes overlap.
Positions arrange(const Graph& graph, QSizeF gap);

void moveNodes(Diagram& diagram, const QList<Id>& nodes, const Positions& positions);

void layOutChain(Diagram& diagram, const QList<Id>& nodes);
void layOutNet(Diagram& diagram, const QList<Id>& nodes);

} // namespace nines::layout
