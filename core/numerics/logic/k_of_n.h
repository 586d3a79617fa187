#pragma once

#include "core/support/estimate.h"

namespace nines::logic {

/// The state of independent like copies, of which `required` must work.
UpDown kOfN(UpDown copy, int copies, int required);

/// How much the group's probability of failure rises with that of each copy.
double kOfNSlope(UpDown copy, int copies, int required);

/// The number of ways to choose `k` of `n`.
double binomial(int n, int k);

} // namespace nines::logic
