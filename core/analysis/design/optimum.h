#pragma once

#include "core/analysis/design/probe.h"

// The best value of one parameter, such as the interval of a preventive restart.
namespace nines::design {

struct Optimum {
    Estimate place;
    Estimate measure;
    bool isHighest = false;
};

/// The best point between samples of rising x, if it beats both ends by more than the errors of the measure. For a
/// measure with no known better side it is the lowest or the highest point, whichever stands out more.
std::optional<Optimum> optimumAmong(const Probe& probe, const std::vector<Sample>& samples);

/// A range around the best point within three orders of magnitude of the nominal value, if there is one, and if
/// looking for it costs little.
std::optional<Span> spanAroundOptimum(const Probe& probe);

} // namespace nines::design
