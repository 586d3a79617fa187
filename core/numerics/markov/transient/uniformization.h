#pragma once

#include "core/numerics/markov/partition.h"
#include "core/numerics/markov/transient/squaring.h"

#include <map>

namespace nines::markov {

/// The transient solution of a large chain by uniformization (Jensen, 1953), or step by step in discrete time.
///
/// Sooner or later the probabilities of the states that can still be left keep their proportions, and only drain into
/// the absorbing states at one rate. From then on the solution has a closed form, so a far horizon costs no more.
class Uniformization {
public:
    /// The process outlives this. Poisson probabilities below `cutoff` are dropped, and go into the error.
    Uniformization(const Process& process, double cutoff, const Job& job);

    /// The mean number of steps in a time.
    double jumpsIn(double time) const { return m_rate * time; }
    /// About how many nanoseconds a step takes.
    double stepCost() const;
    /// Whether the closed form has been found, and holds at that time.
    bool tailReaches(double time) const;

    /// Null if it takes more than so many steps from the start. Valid until the next call.
    const Solution* at(double time, Quantity quantity, double mostSteps, const Job& job);
    std::size_t footprint() const;

private:
    struct Snapshot {
        double time = 0;
        double steps = 0;
        Vector probabilities;
        Vector times; ///< empty unless they are tracked
    };

    /// The closed form, from a snapshot on.
    struct Tail {
        Snapshot from;
        Vector absorption; ///< the flow into each absorbing state
        double decay = 0;  ///< the rate at which the other states lose their probability
        double drift = 0;  ///< the error that each further time unit may add
        double shapeError = 0;
    };

    Snapshot snapshotBefore(double time) const;
    void remember(const Snapshot& snapshot);
    /// Moves on by a time of some thousand steps at most.
    void advance(Snapshot& snapshot, double duration, double horizon, const Job& job);
    void lookForTail(const Snapshot& snapshot, const Job& job);
    void extrapolate(double time, Quantity quantity);

    const Process& m_process;
    double m_cutoff;
    Partition m_parts;
    double m_rate = 1;
    std::vector<double> m_jumpProbabilities; ///< for each of the chain's rates
    Vector m_exitRates;
    Vector m_stay;
    bool m_tracksTimes = false;
    std::map<double, Snapshot> m_snapshots;
    std::optional<Tail> m_tail;
    Solution m_solution;
};

} // namespace nines::markov
