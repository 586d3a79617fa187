#pragma once

#include "core/numerics/crews/plant.h"
#include "core/numerics/logic/life.h"
#include "core/numerics/petri/net.h"
#include "core/support/job.h"

// The leaves of a plant.
namespace nines::crews {

/// Failed from the start with that probability, and never changing. Its value is 1 while it is up.
Unit unitOf(UpDown state);

/// Its repair is one job, and its value is 1 while it is up. Throws `NoExactMethod` if it is tested or replaced, or if
/// its life is neither exponential nor Erlang.
Unit unitOf(const logic::Life& life, const Duty& duty, const Location& location);

/// Every busy server of a transition is a job, unless it is exponential and needs no crew. A job ends unfinished once
/// its transition is disabled, even in a vanishing marking. Where fewer servers are busy, the latest to start stop.
Unit unitOf(const petri::Net& net, const std::function<Level(petri::MarkingView)>& levelOf, const Job& job);

} // namespace nines::crews
