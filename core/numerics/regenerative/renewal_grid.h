#pragma once

#include "core/numerics/regenerative/pulses.h"

namespace nines::regenerative {

/// How often each entry is entered within each cell of a grid in time, apart from the pulses.
///
/// It solves the Markov renewal equation (Çinlar, 1975) by Galerkin's method: the one approximation is that the entries
/// within a cell are spread evenly over it. The kernel is integrated exactly, however stiff, so the error is of second
/// order in the step, probability is conserved, every mean time is right, and nothing is subtracted.
struct RenewalGrid {
    double step = 0;
    std::size_t cells = 0;
    std::vector<Vector> masses; ///< by state, then by cell; empty for a state that is no entry
    double work = 0;            ///< in multiplications

    /// Nothing if it would take more than `mostWork`.
    static std::optional<RenewalGrid> solve(Periods& periods, std::span<const Pulse> pulses, double step,
                                            std::size_t cells, double mostWork, const Job& job);

    /// How much the cell's mass would change over one cell, by the minmod rule, which does not reach across a jump.
    double slope(State entry, std::size_t cell) const;
    std::size_t footprint() const;
};

/// The integral over [0, 1] of exp(−z (1 − u)) u^(order − 1) / (order − 1)!, for z ≥ 0 and an order from 1 to 3: what
/// is left of an inflow that decays.
double phi(int order, double z);

} // namespace nines::regenerative
