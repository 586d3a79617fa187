#pragma once

#include "core/analysis/design/probe.h"

namespace nines::design {

/// The derivative of the measure at the nominal value, by extrapolated differences, with an estimate of its error.
/// For a whole-numbered parameter it is the change over one step.
Estimate slopeOf(const Probe& probe);

} // namespace nines::design
