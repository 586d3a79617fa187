#pragma once

#include "core/numerics/estimation/jet.h"
#include "core/numerics/estimation/life_sample.h"
#include "core/support/job.h"

// Log-likelihoods of life data, on the scale of time, in the parameters that suit Newton's method.
namespace nines::estimation {

/// A family in which `slope * y − shift` has a fixed distribution, y being t − origin, or else ln(t / origin).
/// The log-likelihood is concave in shift and slope under any censoring, so it has one maximum at most.
struct LocationScale {
    enum class Shape { SmallestExtremeValue, Normal };

    Shape shape;
    bool isLogarithmic;
    double origin = 0;
};

Jet locationScaleLikelihood(const LifeSample& sample, const LocationScale& family, const Jet& shift, const Jet& slope,
                            const Job& job);
Jet exponentialLikelihood(const LifeSample& sample, const Jet& logRate, const Job& job);
Jet gammaLikelihood(const LifeSample& sample, const Jet& logShape, const Jet& logMean, const Job& job);

} // namespace nines::estimation
