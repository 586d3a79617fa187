#pragma once

#include "core/numerics/estimation/growth_law.h"

#include <variant>

namespace nines::estimation {

/// Why a growth model has no estimate.
enum class NoGrowthFit {
    TooFewFailures,
    NoGrowth, ///< the likelihood rises all the way to infinitely many faults
    NoMaximum,
};

struct GrowthFit {
    Maximum maximum;
    bool isOnFloor = false; ///< the first parameter is at its least value, and so has no standard error

    double aic() const { return 4 - 2 * maximum.logLikelihood; }
};

/// Scans the profile likelihood, which shows whether a finite maximum exists, and then climbs to it by Newton-Raphson:
/// from `start` if that leads there, and otherwise from the best point of the scan.
std::variant<GrowthFit, NoGrowthFit> fitGrowth(const GrowthLaw& law, const History& history,
                                               const std::optional<Point>& start = {}, const Job& job = Job());

} // namespace nines::estimation
