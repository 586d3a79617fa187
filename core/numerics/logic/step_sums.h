#pragma once

#include "core/numerics/logic/quadrature.h"

namespace nines::logic {

/// What is known about functions that jump at every whole time.
struct StepShape {
    bool isFlat = false;     ///< between whole times they are constant or linear
    bool isMonotone = false; ///< but for a smooth factor, so that nothing can hide between two samples
};

/// Like `integrate`, from 0, for such functions. It adds up step by step, and takes long stretches of monotone
/// functions from a polynomial through some of their steps. Throws `NoExactMethod` if that is still too many.
Integral integrateInSteps(const std::function<Pair(double)>& functions, const std::vector<double>& breaks,
                          StepShape shape, const Job& job);

} // namespace nines::logic
