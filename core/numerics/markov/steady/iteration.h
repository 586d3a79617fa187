#pragma once

#include "core/numerics/markov/multilevel/multilevel.h"
#include "core/numerics/markov/partition.h"
#include "core/numerics/markov/steady/aggregation.h"
#include "core/numerics/markov/steady/gauss_seidel.h"

namespace nines::markov {

class Anderson;

/// The stationary distribution of a large irreducible chain, by an iteration with Anderson acceleration.
///
/// A step applies the current `Method` to the iterate, and takes a `Reading` of the result. A `Run` is the steps since
/// the goal or the method last changed, and after each one it has a `Verdict`:
///
///     Improving  go on
///     Stalled    the residual has stopped falling: turn to a stronger method, and start a new run
///     Converged  the estimated error meets the tolerance and no state is still filling. Look for slow modes; if there
///                are some, start a new run with a method that sees them, and otherwise the solution is settled
///
/// A small residual is never taken for a small error. It is multiplied by the *amplification*, the largest ratio of
/// error to residual that is known. A mode too slow to have shown in that ratio is either a state that fills from next
/// to nothing, or a seepage between `Basins`; hence the two checks. Methods only ever get stronger.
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

    enum class Method {
        Sweeps,    ///< Gauss-Seidel
        TwoLevels, ///< with aggregation of the basins, which needs little memory
        Multilevel
    };
    enum class Verdict { Improving, Stalled, Converged };

    /// The goal after a step.
    struct Reading {
        double total = 1;           ///< of the weights
        double mean = 0;            ///< of the rewards
        double magnitude = 0;       ///< the mean of their absolute values
        double resolution = 1;      ///< the probability below which a state matters less and less to the goal
        double residual = infinity; ///< the relative change in the step, with no cancellation between states
        bool isFilling = true;      ///< whether some state, however rare, still grows by a good share of its weight
    };

    Method method() const;
    /// Goes from the iterate to the result.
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
    void prepareStep(Run& run, const Job& job);
    Verdict judge(Run& run);
    /// These return whether the method has changed, so that a new run has to start.
    bool strengthen(const Job& job);
    bool coverSlowModes(const Job& job);
    bool reviseBasins(const Job& job);
    bool reviseAggregates();
    bool turnToMultilevel(const Job& job);
    std::size_t bytesForSweeps() const;
    void normalize();
    Estimate origin() const;

    const Chain& m_chain;
    double m_tolerance;
    Partition m_parts;
    GaussSeidel m_sweeps;
    std::optional<Aggregation> m_aggregation;
    std::optional<Multilevel> m_multilevel; ///< never together with the aggregation
    Vector m_iterate;
    Vector m_result;
    Reading m_reading;
    double m_amplification = 1;
    double m_leastAmplification = 1;      ///< that the sets which are nearly basins lead one to expect
    Aggregation::Correction m_correction; ///< in the last step
    int m_steps = 0;
    int m_stalls = 0;
    int m_revisions = 0;      ///< of the basins or the aggregates
    bool m_isSettled = false; ///< both checks have passed, and no step has been taken since
};

} // namespace nines::markov
