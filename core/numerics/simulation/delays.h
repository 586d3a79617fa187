#pragma once

#include "core/support/distribution.h"

namespace nines::simulation {

/// A spread below this share of a cycle's length keeps cycles that start together in step for many turns.
inline constexpr double narrowSpread = 0.25;

/// Whether the delay is fixed, or nearly so.
bool isNarrow(const Distribution& delay);
/// Whether the delay cannot end at once, or is never seen to.
bool isPunctual(const Distribution& delay);
/// Its mean; or more where its tail is so heavy that a stretch of twenty means would miss a share of that mean.
double timeScaleOf(const Distribution& delay);

} // namespace nines::simulation
