#pragma once

#include "core/numerics/dynamic/relevance.h"

#include <utility>
#include <vector>

namespace nines::logic {

/// A pool is a set of spare gates that share all their spares with each other and with nobody else, and that are only
/// counted, by the same static gates. Once their primaries have failed for good, nothing tells such gates apart, even
/// where the primaries were unlike. So it does not matter which of them holds which spare, or goes without.
class SparePools {
public:
    explicit SparePools(const Wiring& wiring);

    /// Makes those gates look alike. How many of them still work follows from which spares are claimed.
    void forgetHolders(Relevance::Summary& summary) const;

private:
    std::vector<std::pair<int, int>> m_members; ///< each pooled gate and its primary
};

} // namespace nines::logic
