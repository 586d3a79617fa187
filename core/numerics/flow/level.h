#pragma once

#include "core/support/estimate.h"

#include <algorithm>
#include <cmath>

/// Flow through parts that can pass more or less: multi-state systems, after Lisnianski and Levitin (2003).
namespace nines::flow {

/// What something passes: an amount from 0 to `infinity` while it works, and otherwise `failed`. A part may work and
/// yet pass nothing, which matters where working parts are counted.
using Level = double;
inline constexpr Level failed = -1;

/// Levels this close, as a share of their size, differ only by rounding, as 0.1 + 0.2 and 0.3 do.
inline constexpr double levelTolerance = 1e-12;

inline bool works(Level level) {
    return level >= 0;
}

inline double amountOf(Level level) {
    return std::max(level, 0.0);
}

inline bool meets(Level level, double demand) {
    return level >= demand * (1 - levelTolerance);
}

inline bool isSameLevel(Level a, Level b) {
    return a == b || std::abs(a - b) <= levelTolerance * std::min(std::abs(a), std::abs(b));
}

inline Level inParallel(Level a, Level b) {
    return works(a) && works(b) ? a + b : std::max(a, b);
}

inline Level inSeries(Level a, Level b) {
    return std::min(a, b);
}

} // namespace nines::flow
