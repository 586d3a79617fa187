#pragma once

#include "core/numerics/markov/multilevel/coarsening.h"

namespace nines::markov {

/// Multilevel aggregation (Horton and Leutenegger, 1994) for the balance equations of a `Level`. Sweeps settle what is
/// fast; what is slow on one level is fast on a coarser one, and the coarsest is solved by state reduction. Nothing is
/// subtracted, so neither stiffness nor rarity costs digits, and the number of cycles hardly depends on the rates.
class Multilevel {
public:
    /// A closed system, until it is given leaks. The chain must be irreducible for as long as it has none.
    Multilevel(const Chain& chain, const Job& job);

    /// About how much memory it takes, and how many nanoseconds a cycle.
    static std::size_t bytesFor(const Graph& graph) { return 40 * graph.arcCount() + 80 * std::size_t(graph.size()); }
    static double cycleCost(const Graph& graph) { return 4.0 * double(graph.arcCount()) + 30.0 * graph.size() + 2e4; }

    /// Every leak is positive.
    void setLeaks(Vector leaks);
    Vector& sources() { return m_levels.front().sources; }

    /// What a cycle has seen on its coarse levels, in a closed system.
    struct Report {
        double imbalance = 0;      ///< the largest relative change of a weight on the coarsest level
        bool hasLostAFlow = false; ///< a set that matters is left so seldom that the flow out of it underflows
    };
    /// Improves the weights, which are not negative. Those of a closed system add up to about 1 afterwards.
    Report cycle(Vector& weights, const Job& job);

    /// Where probability goes round in a circle, cycles may chase it for ever. So after this many that have not come
    /// near to the solution, each should be damped: `damp` takes its result half way back.
    static constexpr unsigned undampedCycles = 16;
    static void damp(const Vector& before, Vector& after);

    /// The aggregates of coarse levels rest on the weights at the time when they were formed. This drops those that no
    /// longer suit, for the next cycle to form anew, and returns whether there were any.
    bool reviseAggregates();

private:
    void descend(std::size_t depth, Report& report, const Job& job);
    void solveCoarsest(Level& level, Report& report);

    std::vector<Level> m_levels;           ///< from the finest
    std::vector<Coarsening> m_coarsenings; ///< between each level and the next
    State m_coarsestSize;
    bool m_isClosed = true;
    std::vector<double> m_matrix;
};

} // namespace nines::markov
