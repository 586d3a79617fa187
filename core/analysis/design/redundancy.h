#pragma once

#include "core/analysis/analysis.h"

namespace nines::design {

/// `optimize`: the cheapest design that meets a target, or the most available one within a budget.
const Analysis& optimizeAnalysis();

} // namespace nines::design
