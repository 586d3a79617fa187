#pragma once

#include "core/numerics/markov/chain.h"
#include "core/numerics/petri/exploration.h"
#include "core/numerics/petri/reads.h"

namespace nines::petri {

/// The tangible states of a net. It serves for all parameter values that change only rates and weights.
class StateSpace {
public:
    /// Throws for a timeless loop, an unbounded place, or a delay that is not exponential; and `TooManyStates`.
    StateSpace(Net net, const Job& job, markov::State mostStates = markov::noState);

    markov::State size() const { return m_reach.graph->size(); }
    void unpack(markov::State state, Marking& marking) const { m_reach.packing.unpack(packed(state), marking); }
    /// Whether it lists only the marked places of each state. Then `forEachMarked` is far quicker than `unpack`.
    bool isSparse() const { return m_reach.packing.isSparse(); }
    template <class Visit>
    void forEachMarked(markov::State state, Visit&& visit) const {
        m_reach.packing.forEachMarked(packed(state), visit);
    }
    int tokens(markov::State state, int place) const { return m_reach.packing.tokens(packed(state), place); }
    std::size_t footprint() const;

    /// The chain under other parameter values, or nothing if they would give other states or arcs.
    std::optional<markov::Process> processOf(const Net& net) const;

    /// The net in all that follows is one for which there is a process.
    markov::Vector valuesOf(const Reward& reward, const Net& net, const Job& job) const;
    /// Calls `visit(state, transition, rate)` for each firing. An immediate transition is counted in the state whose
    /// timed firing sets it off, and may be visited more than once there.
    void forEachFiring(const Net& net, const std::function<void(markov::State, int, double)>& visit,
                       const Job& job) const;

private:
    const Word* packed(markov::State state) const { return &m_reach.markings[state * m_reach.packing.wordCount()]; }

    Net m_net;
    Sameness m_shape;
    RateTerms m_terms;
    Reachability m_reach;
};

} // namespace nines::petri
