#pragma once

#include "core/numerics/markov/multilevel/level.h"

namespace nines::markov {

/// The states of a level in small aggregates, each of which is a state of the next level.
///
/// A state joins the target of its fastest arc, and no state is more than a few such arcs from the centre of its
/// aggregate. The chain therefore mixes within an aggregate at least about as fast as it leaves it: no aggregate hides
/// a slow mode, whatever the rates. There are at most half as many aggregates as states, and one more.
class Coarsening {
public:
    /// Gives `coarse` its arcs, but no numbers.
    Coarsening(const Level& fine, Level& coarse, const Job& job);

    /// Whether the arcs that were chosen are still among the fastest, now that the level's rates have changed.
    bool suits(const Level& fine) const;

    /// Sets all the numbers of `coarse`. The weights of `fine` become shares of their aggregates.
    void aggregate(Level& fine, Level& coarse) const;
    /// Turns those shares into weights again.
    void disaggregate(const Level& coarse, Level& fine) const;

private:
    void link(const Level& fine, State count, Level& coarse, const Job& job);

    Array<std::uint32_t> m_fastestArcs; ///< out of each state
    Array<State> m_aggregates;
    /// For each arc, the arc of the coarse level that it is a part of. Those within an aggregate lead past the last.
    Array<std::uint32_t> m_links;
};

} // namespace nines::markov
