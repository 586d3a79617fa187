#pragma once

#include "core/numerics/markov/solution.h"
#include "core/numerics/regenerative/renewal_grid.h"

namespace nines::regenerative {

/// The solution over time of any Markov regenerative process. It halves the step of a grid until the answer stops
/// moving, and states what the last halvings changed as its error. Throws `NoExactMethod` if no grid that it can afford
/// comes near.
class Renewal {
public:
    /// How an answer depends on the time.
    enum class Kind {
        Instant,  ///< a probability or a rate
        Absorbed, ///< the same, of states that are never left, so that it only grows
        Total,    ///< a sum up to the time
    };

    /// The periods outlive this.
    explicit Renewal(Periods& periods);

    /// The rewards are by coordinate.
    Estimate weighted(markov::Rewards rewards, double time, Kind kind, const Job& job);
    /// All the coordinates. The error is that of the probabilities.
    markov::Solution distribution(double time, const Job& job);
    std::size_t footprint() const;

private:
    /// Without rewards, it is about all coordinates.
    struct Question {
        markov::Rewards rewards;
        double time;
        Kind kind;
    };

    /// What one grid says.
    struct Reading {
        Vector values;
        double floor = 0; ///< what is added to a value before an error is held against it
        double work = 0;
    };

    markov::Solution solve(const Question& question, const Job& job);
    markov::Solution converge(const Question& question, double firstStep, const Job& job);
    std::optional<Reading> read(const Question& question, double step, const Job& job);
    const RenewalGrid* gridFor(double time, double step, const Job& job);
    /// The largest step up to `limit` among the unit's halvings and doublings.
    double stepBelow(double limit) const;
    double beatUntil(double time, const Job& job);
    double rippleAfter(const Question& question, double beats, double beat, const Job& job);

    Periods& m_periods;
    Pulses m_pulses;
    double m_unit; ///< of which the fixed delays are multiples, if they have one
    std::map<const Race*, double> m_beats;
    std::map<std::pair<double, std::size_t>, std::optional<RenewalGrid>> m_grids; ///< by step and cells
};

} // namespace nines::regenerative
