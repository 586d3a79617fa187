#pragma once

#include "core/numerics/estimation/survival.h"

namespace nines::estimation {

/// The non-parametric estimate of greatest likelihood for censored and left-truncated lives (Turnbull 1976, with
/// Frydman's 1994 correction for truncation), with standard errors from the observed information.
SurvivalCurve turnbull(const LifeSample& sample, const Job& job);

} // namespace nines::estimation
