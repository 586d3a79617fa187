#pragma once

#include "core/numerics/petri/net.h"
#include "core/support/job.h"

namespace nines::petri {

/// Stops the search of an unbounded net long before the memory is full. Now and then it looks for a sequence of
/// firings that leaves every place with at least its tokens and some place with more, and that can be repeated for
/// ever. Inhibitor arcs make the question undecidable, so it cannot find every such net.
class GrowthWatch {
public:
    explicit GrowthWatch(const Net& net) : m_net(net) {}

    bool isDue(std::size_t markingsFound) const { return markingsFound >= m_nextLook; }
    /// Looks onwards from a reachable marking. Throws an error that names the place if it finds such a sequence.
    void inspect(const Marking& marking, const Job& job);

private:
    const Net& m_net;
    std::size_t m_nextLook = 1 << 12;
};

} // namespace nines::petri
