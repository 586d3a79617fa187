#pragma once

#include "core/analysis/analysis.h"

namespace nines {

const Analysis& curveAnalysis();
const Analysis& statesAnalysis();
const Analysis& generatorAnalysis();
const Analysis& tokensAnalysis();
const Analysis& netStructureAnalysis();
const Analysis& reachabilityAnalysis();

} // namespace nines
