#pragma once

#include "core/analysis/design/probe.h"

namespace nines::design {

/// The derivative of the measure at the nominal value, by extrapolated differences, with an estimate of its error.
/// For a whole-numbered parameter it is the change over one step.
Estimate slopeOf(const Probe& probe);
/// The derivative at any inner point, from central differences over that step and smaller ones. Its error is infinite
/// where there is none.
Inexact slopeAt(const Probe& probe, double x, double firstStep);

} // namespace nines::design
