#include "core/numerics/simulation/route.h"

#include <algorithm>

namespace nines::simulation {

bool Route::replay(Engine& engine, double time, double horizon) const {
    engine.startAs(script, time);
    const bool isOpen = std::ranges::all_of(clocks, [&](int clock) {
        if (clock == wait)
            return engine.agenda().earliestTime() < infinity && engine.stepToSetTime(horizon);
        const bool isRunning = engine.pace(clock) > 0;
        if (isRunning)
            engine.ringNow(clock);
        return isRunning;
    });
    engine.dropScript();
    return isOpen;
}

} // namespace nines::simulation
