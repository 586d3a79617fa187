#pragma once

#include "core/numerics/simulation/engine.h"

namespace nines::simulation {

/// A way from the start to some state, which can be gone again.
struct Route {
    /// In place of a clock: the next set time comes.
    static constexpr int wait = -1;

    std::vector<int> script; ///< the outcomes of the choices at the start, and then on the way
    std::vector<int> clocks; ///< which ring at once, in this order

    /// Starts the engine at that time and goes the way. Returns false if delays were drawn that bar it.
    bool replay(Engine& engine, double time = 0, double horizon = infinity) const;
};

} // namespace nines::simulation
