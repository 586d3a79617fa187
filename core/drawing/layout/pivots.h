#pragma once

#include "core/drawing/layout/graphviz.h"

namespace nines::layout {

/// Like `bySprings`, but coarser and in linear time, by Brandes and Pich's pivot scaling. Nodes that are alike, such as
/// the leaves of a star, come to lie on one spot.
Positions byPivots(const Graph& graph);

} // namespace nines::layout
