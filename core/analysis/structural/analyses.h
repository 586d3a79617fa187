#pragma once

#include "core/analysis/analysis.h"

namespace nines::logic {

const Analysis& cutSetsAnalysis();
const Analysis& pathSetsAnalysis();
const Analysis& importanceAnalysis();
const Analysis& duplicationAnalysis();
const Analysis& equivalentAnalysis();

} // namespace nines::logic
