#pragma once

#include "core/analysis/design/sweep_figure.h"

namespace nines::design {

/// Settings for a first look at a model: a parameter that it depends on, its own availability, and a fitting scale.
std::optional<Properties> suggestSweep(const Project& project, Id item);

} // namespace nines::design
