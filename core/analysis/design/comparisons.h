#pragma once

#include "core/analysis/analysis.h"

namespace nines::design {

/// `family`: a measure against one parameter, with a curve for each of several values of a second.
const Analysis& familyAnalysis();
/// `map`: a measure over two parameters, with the critical boundary.
const Analysis& mapAnalysis();
/// `scenarios`: the project's scenarios side by side.
const Analysis& scenariosAnalysis();

} // namespace nines::design
