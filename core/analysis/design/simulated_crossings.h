#pragma once

#include "core/analysis/design/crossings.h"

// Critical values of a simulated measure. Their confidence interval is found by inverting that of the measure: it holds
// the values of the parameter at which the confidence band holds the target. Between two points the band is
// interpolated, which is cautious however the points are correlated.
namespace nines::design {

/// One between each two samples that lie clearly on opposite sides of the target, with none that is clear between them.
std::vector<Crossing> simulatedCrossings(const Probe& probe, const std::vector<Sample>& samples);

/// The stretches in which the band holds the target but the curve is not seen to cross it. None for exact samples.
std::vector<Span> undecidedSpans(const Goal& goal, const std::vector<Sample>& samples);

/// Looks outwards from `start` until it meets a crossing, over four orders of magnitude each way at most.
Search searchSimulatedCrossings(const Probe& probe, double start);

} // namespace nines::design
