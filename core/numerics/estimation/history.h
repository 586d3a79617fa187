#pragma once

#include <optional>
#include <vector>

namespace nines::estimation {

/// The failures of one program under test, since time 0.
struct History {
    std::vector<double> times;  ///< rising: of each failure, or of the end of each period
    std::vector<double> counts; ///< the failures in each period; empty where `times` are those of the failures
    double end = 0;             ///< of the observation

    bool isGrouped() const { return !counts.empty(); }
    double failures() const;
    double startOf(std::size_t index) const { return index == 0 ? 0 : times[index - 1]; }

    /// Laplace's trend statistic. It is standard normal at a constant intensity, and negative where failures thin out.
    /// Nothing where the history is too short to have one.
    std::optional<double> laplaceTrend() const;
};

} // namespace nines::estimation
