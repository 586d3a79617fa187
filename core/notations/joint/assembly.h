#pragma once

#include "core/notations/components/instance.h"
#include "core/numerics/dynamic/wiring.h"

namespace nines::joint {

/// An instance in which every copy of a block is a component of its own, under a voting gate or a standby group.
struct Assembly {
    logic::Wiring wiring;
    std::vector<int> origins; ///< for each component, the one of the instance that it is a copy of
};

/// Throws if the instance has too many copies, or a loop of dependencies that repair could never undo.
Assembly assemble(const logic::Instance& instance);

/// The event or block that a component stands for.
Location locateComponent(const logic::Instance& instance, const logic::Component& component);

} // namespace nines::joint
