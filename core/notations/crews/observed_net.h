#pragma once

#include "core/notations/components/instance.h"
#include "core/numerics/petri/net.h"

namespace nines::crews {

/// A net, and what its markings show.
struct ObservedNet {
    petri::Net net;
    petri::Reward up;
    std::optional<petri::Reward> value;
};

/// A chain or a net as a net whose transitions name their crews. `subject`, if there is one, gives the value. A net
/// that does not say when it is up then works while that is not 0.
/// Throws `NoExactMethod` for a chain in discrete time.
ObservedNet observedNet(const logic::Submodel& submodel, const Expression& subject = {});

/// The submodel as the simulator runs it, with the jobs that it gives to the crews above it.
Simulated simulatedUse(const logic::Submodel& submodel, const Query& query, SimulatedSystems& known);

} // namespace nines::crews
