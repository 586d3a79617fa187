#pragma once

#include "core/analysis/analysis.h"

namespace nines::design {

/// `causes`: the downtime of a model split among its components and their down states, at any depth.
const Analysis& causesAnalysis();

} // namespace nines::design
