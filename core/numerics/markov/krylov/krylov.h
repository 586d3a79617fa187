#pragma once

#include "core/numerics/markov/krylov/leg.h"
#include "core/numerics/markov/restriction.h"
#include "core/numerics/markov/transient/squaring.h"

#include <list>

namespace nines::markov {

/// The transient solution of a large stiff chain in continuous time, at a cost that does not grow with rate × time.
///
/// One `Leg` from the start usually serves, and for a wide range of times. Where the chain oscillates, or a measure has
/// fallen far below what it once was, the time is cut into 2, 4, 8… legs. Absorbing states are no part of the legs:
/// what they hold is the integral of the flow into them.
class Krylov {
public:
    /// In a whole solution, probabilities below this need not have their full relative precision.
    static constexpr double smallestProbability = 1e-12;

    /// The process outlives this.
    Krylov(const Process& process, const Job& job);

    /// About how many nanoseconds a first answer takes, or infinity if the method does not apply or fit in memory.
    static double costOf(const Process& process, const Job& job);

    /// The weighted solution from the legs that there are, if they give it with the usual accuracy or `tolerance`.
    std::optional<Estimate> recall(Rewards rewards, double time, Quantity quantity, double tolerance, const Job& job);
    /// The best that new legs give within so many nanoseconds, if anything. The time is positive.
    std::optional<Estimate> weighted(Rewards rewards, double time, Quantity quantity, double tolerance,
                                     double allowance, const Job& job);
    /// Likewise for every state.
    std::optional<Solution> solve(double time, Quantity quantity, double allowance, const Job& job);

    std::size_t footprint() const;

private:
    /// Some rewards, as the legs see them.
    struct Goal {
        Vector rewards;
        Functional direct;
        Functional absorbed;  ///< the rewards of the absorbing states, weighted with the rates into them
        Leg::Reading atStart; ///< of what is absorbed from the start
        double largest = 0;
    };
    struct Question;
    /// How an attempt on a leg has ended.
    enum class Ending { Answered, TooNoisy, TooLong, TooCoarse };
    using Attempt = std::function<Ending(Leg&)>;

    const Goal& goalFor(Rewards rewards, const Job& job);
    /// Grows the leg for as long as that improves what `read` gives.
    Leg::Reading converge(Leg& leg, const std::function<Leg::Reading()>& read, double tolerance, const Job& job) const;
    Leg::Reading read(Leg& leg, const Question& question, const Job& job) const;
    Estimate estimateOf(const Leg::Reading& reading) const;
    Solution solutionOf(const Waypoint& waypoint, Quantity quantity, const Job& job) const;

    /// Tries ever more legs up to the time, until the attempt on the last one succeeds or nothing more can be done.
    void search(double time, double allowance, const Attempt& attempt, const Job& job);
    Ending travel(Waypoint from, double time, int legCount, const Attempt& attempt, const Job& job);
    void keep(Leg leg);

    const Process& m_process;
    StateSet m_isLive; ///< can be reached, and left
    Restriction m_live;
    Resolvent m_resolvent;
    Waypoint m_start;
    std::size_t m_mostVectors;
    double m_resolution = 1e-18;
    bool m_isThrifty = true; ///< until a second leg is needed, as by a curve
    int m_functionalCount = 0;
    std::list<Goal> m_goals; ///< the latest first
    std::list<Leg> m_legs;   ///< likewise
};

} // namespace nines::markov
