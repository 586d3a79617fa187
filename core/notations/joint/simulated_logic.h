#pragma once

#include "core/notations/components/instance.h"

#include <functional>

namespace nines::simulation {
class Gauge;
}

namespace nines::joint {

struct Assembly;

/// Makes an instance show a gauge.
struct Gauging {
    std::map<int, Simulated> submodels; ///< of the components that show more than whether they are down
    std::function<std::shared_ptr<const simulation::Gauge>(const Assembly&)> makeGauge;
};

/// The instance, with its submodels, as the simulator runs it. Without a gauge it shows whether the top is down.
Simulated simulatedLogic(const logic::Instance& instance, SimulatedSystems& known, const Gauging& gauging = {});

} // namespace nines::joint
