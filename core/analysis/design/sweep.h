#pragma once

#include "core/analysis/design/axes.h"
#include "core/analysis/design/crossings.h"
#include "core/analysis/design/optimum.h"

namespace nines::design {

inline constexpr Field sweepFrom{.key = "from",
                                 .label = Tr::mark("From"),
                                 .help = Tr::mark("If empty, the range holds the nominal and the critical value.")};
inline constexpr Field sweepTo{
    .key = "to", .label = Tr::mark("To"), .help = Tr::mark("The upper end of the parameter's range.")};
inline constexpr Field sweepPoints{.key = "points",
                                   .label = Tr::mark("Points"),
                                   .fallback = "101",
                                   .range = Range::PositiveCount,
                                   .help = Tr::mark("At how many values the curve is worked out.")};

inline constexpr Field secondParameter{.key = "second",
                                       .label = Tr::mark("Second parameter"),
                                       .type = Field::Type::Parameter,
                                       .required = true,
                                       .help = Tr::mark("It is varied along with the first.")};
inline constexpr Field secondValues{.key = "value",
                                    .label = Tr::mark("Its values"),
                                    .type = Field::Type::Expressions,
                                    .help = Tr::mark("If empty, a few around the nominal one.")};
inline constexpr Field secondFrom{.key = "second-from",
                                  .label = Tr::mark("Second from"),
                                  .help = Tr::mark("The lower end of the second parameter's range.")};
inline constexpr Field secondTo{.key = "second-to",
                                .label = Tr::mark("Second to"),
                                .help = Tr::mark("The upper end of the second parameter's range.")};

/// A value of the parameter that an option gives.
struct GivenValue {
    double value;
    bool isInverse; ///< it was written as the mean time of a rate, or the rate of a mean time
};
GivenValue givenValue(const Probe& probe, const Field& option, const QString& text);

/// The range that the two options give. An empty one is filled in so that the range holds the nominal value, the
/// crossings and any best point nearby, with room to see the curve go past them. A time for a rate stands for its
/// inverse, and the other way round.
Span chooseSpan(const Probe& probe, const Properties& settings, const Field& from, const Field& to);

/// Rising values of the parameter that are evenly spaced along the axis.
std::vector<double> spacedValues(const Probe& probe, Span span, double count, const ParameterAxis& axis,
                                 bool isLogarithmic);

/// How many points a simulated curve has, unless their number is given.
inline constexpr int simulatedPoints = 21;

/// A curve with its crossings and its best point.
struct Sweep {
    ParameterAxis axis;
    bool isLogarithmic = false;
    std::vector<Sample> samples; ///< by rising x
    std::vector<Crossing> crossings;
    std::optional<Optimum> optimum;
};

/// The samples alone, from the options above, `parameterView` and `logarithmic`.
Sweep sampleSweep(const Probe& probe, const Properties& settings, const QString& shownUnit = {});
/// The same with its crossings and its best point.
Sweep runSweep(const Probe& probe, const Properties& settings, const QString& shownUnit = {});

} // namespace nines::design
