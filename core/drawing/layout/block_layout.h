#pragma once

#include "core/model/diagram.h"

namespace nines::layout {

/// The room between blocks in series, and the distance between the middles of blocks in parallel.
inline constexpr double seriesGap = 60;
inline constexpr double parallelPitch = 100;

void layOutBlocks(Diagram& diagram, const QList<Id>& nodes);

/// Lays out the wired nodes if they nest in series and parallel, and says whether they do. The first of them stays
/// put, and branches keep their order from top to bottom.
bool tidySeriesParallel(Diagram& diagram);

} // namespace nines::layout
