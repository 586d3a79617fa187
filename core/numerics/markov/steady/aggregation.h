#pragma once

#include "core/numerics/markov/basins.h"
#include "core/numerics/markov/steady/stationary.h"

namespace nines::markov {

/// Sets the shares of a chain's basins by solving the chain that has a state for each (Koury, McAllister and Stewart,
/// 1984). The flows between basins are summed without subtraction, so it is exact however weak they are.
class Aggregation {
public:
    /// The chain outlives this. `tolerance` is for the chain of basins, if that is large enough to need iteration.
    Aggregation(const Chain& chain, Basins basins, double tolerance, const Job& job);

    const Basins& basins() const { return m_basins; }

    struct Correction {
        double imbalance = 0; ///< the largest relative change of a basin's share
        double error = 0;     ///< of the shares; infinite if the flow between the basins is too small to be known
    };
    /// Scales the weights of each basin, and keeps their total.
    Correction correct(Vector& weights, const Job& job);

private:
    struct Crossing {
        State from;
        RateIndex rate;
        RateIndex link; ///< the arc of the chain of basins
    };

    const Chain& m_chain;
    Basins m_basins;
    double m_tolerance;
    Array<Crossing> m_crossings;
    std::vector<State> m_linkSources;
    std::shared_ptr<const Graph> m_graph;
    WarmStart m_warmStart;
};

} // namespace nines::markov
