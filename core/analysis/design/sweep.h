#pragma once

#include "core/analysis/design/axes.h"
#include "core/analysis/design/crossings.h"

namespace nines::design {

inline constexpr Field sweepFrom{.key = "from",
                                 .label = Tr::mark("From"),
                                 .help = Tr::mark("If empty, the range holds the nominal and the critical value.")};
inline constexpr Field sweepTo{.key = "to", .label = Tr::mark("To")};
inline constexpr Field sweepPoints{
    .key = "points", .label = Tr::mark("Points"), .fallback = "101", .range = Range::PositiveCount};

struct Span {
    double from;
    double to;
};

/// The range that the two options give. An empty one is filled in so that the range holds the nominal value and the
/// crossings, with room to see the curve go past them.
Span chooseSpan(const Probe& probe, const Properties& settings, const Field& from, const Field& to);

/// Rising values of the parameter that are evenly spaced along the axis.
std::vector<double> spacedValues(const Probe& probe, Span span, double count, const ParameterAxis& axis,
                                 bool isLogarithmic);

/// A curve with its crossings.
struct Sweep {
    ParameterAxis axis;
    bool isLogarithmic = false;
    std::vector<Sample> samples; ///< by rising x
    std::vector<Crossing> crossings;
};

/// From the options above, `parameterView` and `logarithmic`.
Sweep runSweep(const Probe& probe, const Properties& settings);

} // namespace nines::design
