#pragma once

#include "core/analysis/design/sweep.h"

// A swept curve as a figure, and in words.
namespace nines::design {

/// The curve with the target, the nominal, critical and best points, the region that misses, and the margin in words.
Figure sensitivityFigure(const Probe& probe, const Sweep& sweep, const MeasureAxis& measure);

/// The confidence band of simulated samples.
Series confidenceBand(const std::vector<Sample>& samples, const ParameterAxis& axis, const MeasureAxis& measure,
                      const Measurer& measurer);

/// Where the curve lies against the target, if there is one.
Label targetInWords(const Probe& probe, const Sweep& sweep);
/// For a curve that keeps to the side of that value throughout.
Label sideInWords(const Probe& probe, const Estimate& anywhere, Span span);
Label undecidedInWords(const Probe& probe, Span span);
/// There must be one.
Label optimumInWords(const Probe& probe, const Sweep& sweep, const MeasureAxis& measure);

} // namespace nines::design
