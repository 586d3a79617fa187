#pragma once

#include "core/numerics/markov/transient/uniformization.h"

namespace nines::markov {

class Krylov;
class Truncation;

/// The solution of a chain over time, by whichever method is cheapest for its size and the horizon.
/// Throws `NoExactMethod` if none of them succeeds.
class Transient {
public:
    /// The process outlives this.
    explicit Transient(const Process& process);
    ~Transient();

    /// Valid until the next call. The time is finite and not negative.
    const Solution& solve(double time, Quantity quantity, const Job& job);
    /// The rewards, weighted with that solution or, if they lie in states too rare for it, with a finer one.
    /// An absolute error of `tolerance` is enough.
    Estimate weighted(Rewards rewards, double time, Quantity quantity, const Job& job, double tolerance = 0);
    std::size_t footprint() const;

private:
    // Squaring and uniformization never subtract, and give every state all its digits. They are the positive methods.

    /// About how many nanoseconds the cheaper one takes from the start; infinite if neither is sure to arrive.
    double positiveCost(double time, const Job& job);
    const Solution& solvePositively(double time, Quantity quantity, const Job& job);
    Estimate weighPositively(Rewards rewards, double time, Quantity quantity, double tolerance, const Job& job);
    /// Whether the Krylov method is likely to take less than that cost, given the allowance that it has failed with.
    bool isKrylovWorthTrying(double cost, double wasted, const Job& job) const;
    Krylov& krylov(const Job& job);
    /// Nothing unless the answer meets the target or the tolerance.
    std::optional<Estimate> weighLikelyStates(Rewards rewards, double time, Quantity quantity, double tolerance,
                                              double allowance, const Job& job);

    const Process& m_process;
    double m_cutoff = 1e-40;
    std::optional<Squaring> m_squaring;
    std::optional<Uniformization> m_uniformization;
    std::unique_ptr<Krylov> m_krylov;
    std::unique_ptr<Truncation> m_truncation;
    double m_threshold = 1e-30; ///< of the next truncation; 0 once they have proved useless
    double m_wastedOnSolutions = 0;
    double m_wastedOnMeasures = 0;
    Solution m_solution;
};

} // namespace nines::markov
