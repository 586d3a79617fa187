#pragma once

#include "core/support/distribution.h"

namespace nines::simulation {

/// A spread below this share of a cycle's length keeps cycles that start together in step for many turns.
inline constexpr double narrowSpread = 0.25;

/// Whether the delay is fixed, or nearly so.
bool isNarrow(const Distribution& delay);
/// Whether the delay cannot end at once, or is never seen to.
bool isPunctual(const Distribution& delay);

} // namespace nines::simulation
