#pragma once

#include "core/numerics/markov/solution.h"
#include "core/numerics/regenerative/periods.h"

namespace nines::regenerative {

/// The solution over time where all delays are fixed, and start only at time 0 or when another one ends: as in a phased
/// mission, or under a schedule. Between those instants the process is a Markov chain, so nothing is discretised.
class Pieces {
public:
    static bool canSolve(const Periods& periods);

    /// The periods outlive this.
    explicit Pieces(const Periods& periods);

    /// The coordinates at a time or, with `isTotal`, their sums up to it. A rising time continues from the last.
    markov::Solution at(double time, bool isTotal, const Job& job);
    std::size_t footprint() const;

private:
    /// The probabilities of the states, split by when their clocks are due. Sums of many delays must stay precise.
    using Cohorts = std::map<long double, Vector>;

    void restart();
    Vector& cohortDue(long double due);
    void enter(State state, double mass);
    void fireFirst();

    const Periods& m_periods;
    Propagator m_chain;
    Cohorts m_cohorts;
    Vector m_totals;
    long double m_now = 0;
    double m_pieces = 0;
};

} // namespace nines::regenerative
