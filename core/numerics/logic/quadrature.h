#pragma once

#include "core/support/job.h"

#include <array>
#include <functional>
#include <vector>

namespace nines::logic {

/// Two functions are integrated at once, such as a probability and its complement.
using Pair = std::array<double, 2>;

struct Integral {
    Pair values{};
    Pair errors{};
};

/// Adaptive Gauss-Kronrod quadrature of non-negative functions, from the first of the sorted `breaks` to the last.
/// They must be smooth between breaks. Each pass asks for rising times, which suits transient solvers.
Integral integrate(const std::function<Pair(double)>& functions, const std::vector<double>& breaks, const Job& job);

/// `integrate` for functions that are themselves approximate. `noise` gives the absolute error of their values as far
/// as it is known yet, and no panel is refined far below that.
Integral integrateNoisy(const std::function<Pair(double)>& functions, const std::vector<double>& breaks,
                        const std::function<double()>& noise, const Job& job);

} // namespace nines::logic
