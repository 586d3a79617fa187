#pragma once

#include "core/numerics/estimation/life_sample.h"
#include "core/support/job.h"

// What life data say with no distribution assumed.
namespace nines::estimation {

/// The estimated survival falls between `from` and `time`, which differ only for interval data.
struct SurvivalStep {
    double from = 0;
    double time = 0;
    double survival = 1;
    double atRisk = 0; ///< this and `failures` are known only where the times of the failures are
    double failures = 0;
    double standardError = 0; ///< Greenwood's, or for interval data its counterpart from the observed information
};

struct SurvivalCurve {
    std::vector<SurvivalStep> steps;
    bool isConverged = true;

    /// The probability is taken as spread evenly over the span of each step.
    double at(double time) const;
};

/// Kaplan and Meier's estimate, or Turnbull's where some failure times are not known. With late entry it is the
/// survival of those that reach the first entry.
SurvivalCurve estimateSurvival(const LifeSample& sample, const Job& job = Job());

struct PlottingPosition {
    double time;
    double probability;
};

/// Benard's median ranks, with Johnson's adjustment for censoring; for interval data, the curve itself; and with
/// late entry, the middle of each of its steps.
/// At most `most` of them, evenly spaced in rank.
std::vector<PlottingPosition> plottingPositions(const LifeSample& sample, const SurvivalCurve& curve, std::size_t most);

struct Line {
    double intercept;
    double slope;
    double determination; ///< r²
};

/// Of y on x.
Line leastSquares(const std::vector<double>& x, const std::vector<double>& y);

} // namespace nines::estimation
