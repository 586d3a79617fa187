#pragma once

#include "core/support/estimate.h"

// Confidence intervals. A level is two-sided, such as 0.95.
namespace nines::estimation {

struct Interval {
    double lower = 0;
    double upper = 0;
};

double normalQuantile(double probability);

/// The estimate, give or take so many standard errors.
Interval waldInterval(double estimate, double standardError, double level);
/// The same on the log scale, which keeps a positive quantity positive.
Interval logWaldInterval(double estimate, double standardError, double level);
/// The same on the log-log scale, which keeps a probability between 0 and 1.
Interval logLogInterval(double estimate, double standardError, double level);

/// A life test of units with a constant failure rate.
struct Exposure {
    double failures = 0;
    double totalTime = 0;
    bool endsAtFailure = false; ///< type II censoring, or none

    /// From the chi-square distribution of twice the rate times the total time. With no failure it is one-sided.
    Interval rateInterval(double level) const;
    double rateQuantile(double probability) const;
};

/// Failures on demand.
struct Trials {
    double failures = 0;
    double demands = 0;

    double proportion() const { return failures / demands; }
    double standardError() const;
    double logLikelihood() const;
    /// Clopper and Pearson's exact interval. With no failure, or no success, it is one-sided.
    Interval interval(double level) const;
    /// Of the proportion under Jeffreys' prior.
    double quantile(double probability) const;
};

} // namespace nines::estimation
