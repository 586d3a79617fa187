#include "core/numerics/estimation/history.h"

#include <cmath>
#include <numeric>

namespace nines::estimation {

double History::failures() const {
    return isGrouped() ? std::accumulate(counts.begin(), counts.end(), 0.0) : double(times.size());
}

std::optional<double> History::laplaceTrend() const {
    double count = 0;
    double lateness = 0;
    double variance = 0;
    if (isGrouped()) {
        for (std::size_t i = 0; i < times.size(); ++i) {
            const double offset = (startOf(i) + times[i] - end) / 2;
            count += counts[i];
            lateness += counts[i] * offset;
            variance += (times[i] - startOf(i)) / end * offset * offset;
        }
    } else if (!times.empty()) {
        // A failure that ends the observation could not have come anywhere else.
        const auto last = times.back() == end ? times.end() - 1 : times.end();
        count = double(last - times.begin());
        lateness = std::accumulate(times.begin(), last, 0.0) - count * end / 2;
        variance = end * end / 12;
    }
    return count * variance > 0 ? std::optional(lateness / std::sqrt(count * variance)) : std::nullopt;
}

} // namespace nines::estimation
