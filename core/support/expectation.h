#pragma once

#include "core/support/distribution.h"

#include <functional>
#include <span>

namespace nines {

struct Expectation {
    double value = 0;
    double error = 0; ///< an estimate, absolute
};

/// The mean of `function(X)` over the values of X beyond `within.low` and up to `within.high`, counting the others as
/// 0. The function must be smooth between the `kinks`, which may come in any order.
Expectation expectation(const Distribution& distribution, const std::function<double(double)>& function,
                        Distribution::Interval within = {-infinity, infinity}, std::span<const double> kinks = {});

} // namespace nines
