#pragma once

#include "core/notations/components/instance.h"

namespace nines::joint {

/// The instance, with its submodels, as the simulator runs it. It shows whether the top is down.
Simulated simulatedLogic(const logic::Instance& instance, SimulatedSystems& known);

} // namespace nines::joint
