#pragma once

#include "core/numerics/markov/transient/uniformization.h"

namespace nines::markov {

/// The solution of a chain over time, by whichever method is cheaper for its size and the horizon.
/// Throws `NoExactMethod` for a chain that is both too large and too stiff for them.
class Transient {
public:
    /// The process outlives this.
    explicit Transient(const Process& process) : m_process(process) {}

    /// Valid until the next call. The time is finite and not negative.
    const Solution& solve(double time, Quantity quantity, const Job& job);
    /// The rewards, weighted with that solution or, if they lie in states too rare for it, with a finer one.
    /// An absolute error of `tolerance` is enough.
    Estimate weighted(Rewards rewards, double time, Quantity quantity, const Job& job, double tolerance = 0);
    std::size_t footprint() const;

private:
    const Process& m_process;
    double m_cutoff = 1e-40;
    std::optional<Squaring> m_squaring;
    std::optional<Uniformization> m_uniformization;
};

} // namespace nines::markov
