#pragma once

#include "core/numerics/partial/part.h"
#include "core/support/estimate.h"

namespace nines::partial {

class Walker;

/// A sample of what a chain does from the moment that it leaves a part until it is home, in the part's first state.
///
/// Plain walks show the usual excursion. Dives look for the unusual ones: they are led far away, then left to come
/// home, and weighed by their likelihood ratios (importance sampling; Shahabuddin, 1994). The sample is the same
/// however many threads there are.
class Excursions {
public:
    struct Plan {
        std::size_t walks = 0;
        std::size_t dives = 0;
        double horizon = infinity; ///< the time after which an excursion is of no interest
    };

    /// A mean over all excursions.
    struct Mean {
        double value = 0;
        double error = 0;
    };

    /// `weights` holds the time spent in each state of the part, which is not closed.
    Excursions(const Part& part, const markov::Vector& weights, const Plan& plan, const Job& job);

    /// A few walks, which tell roughly how long excursions are.
    static Plan glance(double horizon = infinity);
    /// As many walks and dives as cost about what it costs to list the part, judging by this sample.
    Plan thoroughPlan(const Part& part) const;

    /// False if one did not come home. Nothing but the rewards that were seen is known then.
    bool haveAllReturned() const { return m_haveAllReturned; }
    std::size_t walkCount() const { return m_ends.size(); }
    double horizon() const { return m_horizon; }
    /// The total flow out of the part.
    double flow() const { return m_flow; }
    Mean duration() const;
    /// Of the reward, less the base, that an excursion earns. The two differ by at least `range` somewhere.
    Mean surplus(const Reward& reward, double base, double range, const Job& job) const;
    /// How far the reward is from the base in the states that were seen.
    double reach(const Reward& reward, double base, const Job& job) const;
    std::size_t footprint() const { return sizeof(Word) * (m_visits.size() + m_times.size() + m_farStates.size()); }

private:
    struct Path;
    class Exits;

    void walk(const Part& part, const Exits& exits, std::size_t count, const Job& job);
    void dive(const Part& part, const Exits& exits, std::size_t count, const Job& job);
    Path follow(Walker& walker, const Word* home, const Job& job) const;
    Path followDive(Walker& walker, std::size_t number, double likelihood, const Part& part, const Job& job) const;
    /// Of the time, times a value for each visit. No value, seen or not, is larger than `range`.
    Mean meanOf(const markov::Vector& values, double range) const;

    std::size_t m_wordCount;
    double m_horizon;
    double m_flow = 0;
    bool m_haveAllReturned = true;
    markov::Array<Word> m_visits;    ///< the states of all walks
    markov::Vector m_times;          ///< the mean time of each visit
    std::vector<std::size_t> m_ends; ///< of each walk
    double m_longest = 0;            ///< the duration of the longest walk
    double m_overrun = 0;            ///< the mean time by which an excursion outlasts that, judging by the dives
    markov::Array<Word> m_farStates; ///< some of those that the dives passed
};

} // namespace nines::partial
