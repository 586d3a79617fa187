#pragma once

#include "core/analysis/analysis.h"

namespace nines::design {

/// `rank`: the derivative and elasticity of a measure for every parameter, and the tornado chart.
const Analysis& rankAnalysis();
/// `margins`: every parameter's critical value.
const Analysis& marginsAnalysis();

} // namespace nines::design
