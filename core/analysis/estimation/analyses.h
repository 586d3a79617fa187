#pragma once

#include "core/analysis/analysis.h"

#include <array>

// The analyses of failure data, and their options.
namespace nines::estimation {

const Analysis& lifeAnalysis();
const Analysis& growthAnalysis();
const Analysis& growthSimulationAnalysis();

namespace option {

inline constexpr Field data{.key = "data",
                            .label = Tr::mark("Data"),
                            .type = Field::Type::DataSet,
                            .help = Tr::mark("The first data set if empty.")};
inline constexpr auto units = std::to_array<Choice>({{"project", Tr::mark("The project's unit")},
                                                     study::timeUnits[0],
                                                     study::timeUnits[1],
                                                     study::timeUnits[2],
                                                     study::timeUnits[3],
                                                     study::timeUnits[4],
                                                     {"ms", Tr::mark("Milliseconds")},
                                                     {"week", Tr::mark("Weeks")},
                                                     {"month", Tr::mark("Months of 730 hours")}});
inline constexpr Field unit{.key = "unit",
                            .label = Tr::mark("Times are in"),
                            .type = Field::Type::Choice,
                            .fallback = "project",
                            .choices = units,
                            .help = Tr::mark("The unit of the data. Results are always in the project's unit.")};

inline constexpr Field censoring{.key = "censoring",
                                 .label = Tr::mark("Separate censoring"),
                                 .type = Field::Type::DataSet,
                                 .help = Tr::mark("One flag for each time, where 1 is censored.")};
inline constexpr auto distributions = std::to_array<Choice>({{"exponential", Tr::mark("Exponential")},
                                                             {"weibull", Tr::mark("Weibull")},
                                                             {"lognormal", Tr::mark("Lognormal")},
                                                             {"normal", Tr::mark("Normal")},
                                                             {"gamma", Tr::mark("Gamma")},
                                                             {"best", Tr::mark("The best by AIC")},
                                                             {"binomial", Tr::mark("Binomial, on demand")}});
inline constexpr Field distribution{.key = "distribution",
                                    .label = Tr::mark("Distribution"),
                                    .type = Field::Type::Choice,
                                    .fallback = "exponential",
                                    .choices = distributions,
                                    .help = Tr::mark("The family to fit. The best is the one of lowest AIC.")};

/// In the order of `GrowthModel`.
inline constexpr auto growthModels = std::to_array<Choice>({{"musa", Tr::mark("Musa execution time")},
                                                            {"jelinski-moranda", Tr::mark("Jelinski-Moranda")},
                                                            {"goel-okumoto", Tr::mark("Goel-Okumoto")},
                                                            {"musa-okumoto", Tr::mark("Musa-Okumoto")},
                                                            {"delayed-s", Tr::mark("Delayed S-shaped")}});
inline constexpr Field model{.key = "model",
                             .label = Tr::mark("Model"),
                             .type = Field::Type::Choice,
                             .fallback = "musa",
                             .choices = growthModels,
                             .help = Tr::mark("How the rate of failures falls as faults are removed.")};
inline constexpr Field compression{.key = "compression",
                                   .label = Tr::mark("Testing compression"),
                                   .fallback = "1",
                                   .range = Range::Positive,
                                   .onlyIf = {&model, "musa"},
                                   .help = Tr::mark("The factor A in the hazard N φ exp(−φ A t).")};
inline constexpr Field reduction{.key = "reduction",
                                 .label = Tr::mark("Fault reduction"),
                                 .fallback = "1",
                                 .range = Range::Positive,
                                 .onlyIf = {&model, "musa"},
                                 .help = Tr::mark("The factor B: faults removed for each failure.")};
inline constexpr Field tail{.key = "tail",
                            .label = Tr::mark("Failure-free tail"),
                            .fallback = "0",
                            .range = Range::NonNegative,
                            .help = Tr::mark("How long the test went on after the last row, with no failure.")};
inline constexpr Field goalShare{.key = "goal-share",
                                 .label = Tr::mark("Goal: share of faults removed"),
                                 .fallback = "0.9",
                                 .range = Range::Probability,
                                 .help = Tr::mark("The testing that is left is predicted up to this.")};
inline constexpr Field goalIntensity{.key = "goal-intensity",
                                     .label = Tr::mark("Goal: failure intensity"),
                                     .range = Range::Positive,
                                     .dimension = Dimension::Rate,
                                     .help = Tr::mark("If given, it is the goal in place of the share.")};
inline constexpr Field next{.key = "next",
                            .label = Tr::mark("Reliability over the next"),
                            .type = Field::Type::Expressions,
                            .range = Range::Positive,
                            .dimension = Dimension::Time,
                            .help = Tr::mark("Durations. If empty, about the mean time between failures so far.")};
inline constexpr Field steps{.key = "steps",
                             .label = Tr::mark("Show the Newton-Raphson steps"),
                             .type = Field::Type::Flag,
                             .fallback = "false",
                             .help = Tr::mark("Adds a table of the estimates after each step.")};
inline constexpr Field start{.key = "start",
                             .label = Tr::mark("Start from"),
                             .type = Field::Type::Expressions,
                             .range = Range::Positive,
                             .help = Tr::mark("First guesses of the two parameters. If empty, they are found.")};

} // namespace option
} // namespace nines::estimation
