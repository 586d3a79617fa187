#pragma once

#include "core/numerics/logic/quadrature.h"

namespace nines::logic {

/// `integrate` for functions that are themselves approximate. `noise` gives the absolute error of their values as far
/// as it is known yet, and no panel is refined far below that.
Integral integrateNoisy(const std::function<Pair(double)>& functions, const std::vector<double>& breaks,
                        const std::function<double()>& noise, const Job& job);

} // namespace nines::logic
