#pragma once

#include "core/numerics/markov/solution.h"
#include "core/numerics/regenerative/renewal_grid.h"

namespace nines::regenerative {

/// The coordinates at a time within the grid or, with `isTotal`, their sums up to it: what the periods that began
/// earlier have come to. The pulses are those up to that time. Unless `wanted` is empty, the coordinates where it is 0
/// may be left at 0.
Vector readCoordinates(Periods& periods, const RenewalGrid& grid, std::span<const Pulse> pulses, double time,
                       bool isTotal, markov::Rewards wanted, const Job& job);

} // namespace nines::regenerative
