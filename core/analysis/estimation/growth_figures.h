#pragma once

#include "core/analysis/estimation/growth_study.h"

namespace nines::estimation {

/// Observed against fitted failures, carried on into the future as far as `goalTime`, if that is near enough.
Figure failuresFigure(const GrowthStudy& study, std::optional<double> goalTime);
Figure intensityFigure(const GrowthStudy& study, std::optional<double> goalTime);

} // namespace nines::estimation
