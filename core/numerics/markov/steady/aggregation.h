#pragma once

#include "core/numerics/markov/steady/stationary.h"
#include "core/numerics/markov/wells.h"

namespace nines::markov {

/// Sets the shares of a chain's wells by solving the chain that has a state for each (Koury, McAllister and Stewart,
/// 1984). The flows between wells are summed without subtraction, so it is exact however weak they are.
class Aggregation {
public:
    /// The chain outlives this. `tolerance` is for the chain of wells, if that is large enough to need iteration.
    Aggregation(const Chain& chain, Wells wells, double tolerance, const Job& job);

    const Wells& wells() const { return m_wells; }

    struct Correction {
        double imbalance = 0; ///< the largest relative change of a well's share
        double error = 0;     ///< of the shares; infinite if the flow between the wells is too small to be known
    };
    /// Scales the weights of each well, and keeps their total.
    Correction correct(Vector& weights, const Job& job);

private:
    struct Crossing {
        State from;
        RateIndex rate;
        RateIndex link; ///< the arc of the chain of wells
    };

    const Chain& m_chain;
    Wells m_wells;
    double m_tolerance;
    Array<Crossing> m_crossings;
    std::vector<State> m_linkSources;
    std::shared_ptr<const Graph> m_graph;
    WarmStart m_warmStart;
};

} // namespace nines::markov
