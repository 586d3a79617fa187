#pragma once

#include "core/numerics/markov/graph.h"

#include <functional>

namespace nines::markov {

/// The states in consecutive ranges: one for each thread, or a single one where the work would not pay for more.
class Partition {
public:
    /// `work` counts the arcs or states that one pass visits.
    Partition(State size, std::size_t work);
    /// The same ranges however many threads there are, so that sums over them are rounded alike.
    static Partition forSums(State size, std::size_t work, int mostParts = 8);

    int count() const { return m_count; }
    /// Calls `task(part, begin, end)` for each range. Results too small for a normal double are 0 meanwhile, because
    /// some processors take a hundred times longer over them.
    void run(const std::function<void(int part, State begin, State end)>& task) const;

private:
    Partition(State size, std::size_t work, int mostParts);

    State m_size;
    int m_count;
};

} // namespace nines::markov
