#pragma once

#include "core/numerics/estimation/life_sample.h"
#include "core/numerics/estimation/maximise.h"
#include "core/support/distribution.h"

namespace nines::estimation {

using Family = Distribution::Family;

inline constexpr std::array lifeFamilies{Family::Exponential, Family::Weibull, Family::Lognormal, Family::Normal,
                                         Family::Gamma};

/// A distribution fitted by maximum likelihood. The parameters are those of `Distribution`, in its order.
struct LifeFit {
    Family family;
    Maximum maximum;

    Distribution distribution() const { return distributionAt(maximum.point); }
    Distribution distributionAt(const Point& point) const { return {family, {point[0], point[1]}}; }
    int parameterCount() const { return family == Family::Exponential ? 1 : 2; }
    bool isFirstPositive() const { return family != Family::Lognormal && family != Family::Normal; }
    double aic() const { return 2 * parameterCount() - 2 * maximum.logLikelihood; }
};

/// Throws an error that says why, where no estimate exists.
LifeFit fitLife(const LifeSample& sample, Family family, const Job& job = Job());

/// The families that have an estimate, from the lowest AIC. A long sample is condensed first.
std::vector<LifeFit> rankLifeFits(const LifeSample& sample, const Job& job = Job());

} // namespace nines::estimation
