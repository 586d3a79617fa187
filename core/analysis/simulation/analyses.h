#pragma once

#include "core/analysis/analysis.h"

namespace nines {

const Analysis& simulateAnalysis();
const Analysis& crossCheckAnalysis();
const Analysis& bandsAnalysis();
const Analysis& ergodicityAnalysis();
const Analysis& randomTreeAnalysis();

} // namespace nines
