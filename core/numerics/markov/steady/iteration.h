#pragma once

#include "core/numerics/markov/partition.h"
#include "core/numerics/markov/steady/aggregation.h"
#include "core/numerics/markov/steady/gauss_seidel.h"

namespace nines::markov {

class Anderson;

/// The stationary distribution of a large irreducible chain: Gauss-Seidel with Anderson acceleration, and with
/// aggregation if the chain has several wells. A small residual is not taken for convergence. It is multiplied by how
/// far errors have been seen to exceed residuals, and two checks look for modes too slow to have been seen: no state
/// may still be filling, and the shares of all wells must balance.
class Iteration {
public:
    /// What has to converge: the mean of some rewards, or else every probability above a resolution.
    struct Goal {
        Rewards rewards;
        double resolution = 0;
    };

    /// The chain outlives this. `last` may be null.
    Iteration(const Chain& chain, const WarmStart::Entry* last, double tolerance, const Job& job);

    /// Returns whether the goal was met within so many more steps.
    bool refine(const Goal& goal, int steps, const Job& job);

    /// These describe the goal of the last call of `refine`.
    double residual() const { return m_reading.residual; }
    Estimate mean() const;
    Solution solution(double resolution) const;
    WarmStart::Entry warmStart() const { return {m_chain.size(), m_result, m_amplification}; }

private:
    struct Sums;
    struct Run;

    /// The goal after a step.
    struct Reading {
        double total = 1;           ///< of the weights
        double mean = 0;            ///< of the rewards
        double magnitude = 0;       ///< the mean of their absolute values
        double resolution = 1;      ///< the probability below which a state matters less and less to the goal
        double residual = infinity; ///< the relative change in the step, with no cancellation between states
        bool isFilling = true;      ///< whether some state, however rare, still grows by a good share of its weight
    };

    /// Sweeps from the iterate to the result.
    void step(const Goal& goal, Anderson* anderson, const Job& job);
    /// Takes the reading of the last step.
    void inspect(const Goal& goal, Anderson* anderson);
    void report(const Job& job) const;
    Sums add(const Goal& goal, State begin, State end) const;
    void read(const Goal& goal, const std::vector<Sums>& parts);
    void learnAmplification(std::span<const Reading> history);
    double relativeError() const;
    double statedError() const;
    bool meetsGoal() const { return relativeError() <= m_tolerance; }
    /// Sets the iterate for the next step, with acceleration where that is safe.
    void prepareStep(Run& run);
    /// Returns whether the wells are others than before, so that the iteration has to go on.
    bool reviseWells(const Job& job);
    void normalize();
    Estimate origin() const;

    const Chain& m_chain;
    double m_tolerance;
    Partition m_parts;
    GaussSeidel m_sweeps;
    std::optional<Aggregation> m_aggregation;
    Vector m_iterate;
    Vector m_result;
    Reading m_reading;
    double m_amplification = 1;
    double m_leastAmplification = 1;      ///< that the sets which are nearly wells lead one to expect
    Aggregation::Correction m_correction; ///< in the last step
    int m_steps = 0;
    int m_wellRevisions = 0;
    bool m_isSettled = false; ///< both checks have passed, and no step has been taken since
};

} // namespace nines::markov
