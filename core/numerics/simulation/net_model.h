#pragma once

#include "core/numerics/petri/net.h"
#include "core/numerics/simulation/model.h"

namespace nines::simulation {

/// What a simulated net shows and counts.
struct NetView {
    enum class Shows { Reward, WhetherTrue, WhetherFalse };

    petri::Reward reward;
    Shows shows = Shows::Reward;
    int countedTransition = -1;
};

/// A transition whose delay is not exponential keeps its clock for as long as it stays enabled. Once it is disabled,
/// even in a vanishing marking, the time that it has run is lost. Where fewer servers are busy, the latest to start
/// stop.
std::shared_ptr<const Model> netModel(const petri::Net& net, NetView view);

} // namespace nines::simulation
