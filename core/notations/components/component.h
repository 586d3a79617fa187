#pragma once

#include "core/model/crews.h"

#include <array>

/// What basic events and blocks have in common: how one part fails and is repaired.
namespace nines::component {

inline constexpr auto behaviours = std::to_array<Choice>({{"probability", Tr::mark("Fixed probability")},
                                                          {"life", Tr::mark("Failure and repair")},
                                                          {"model", Tr::mark("Another model")}});
inline constexpr Field behaviour{.key = "behaviour",
                                 .label = Tr::mark("Described by"),
                                 .type = Field::Type::Choice,
                                 .fallback = "probability",
                                 .choices = behaviours};

inline constexpr Field probability{.key = "probability",
                                   .label = Tr::mark("Probability of failure"),
                                   .range = Range::Probability,
                                   .required = true,
                                   .onlyIf = {&behaviour, "probability"}};

inline constexpr Field failure{.key = "failure",
                               .label = Tr::mark("Failure"),
                               .type = Field::Type::Distribution,
                               .required = true,
                               .onlyIf = {&behaviour, "life"}};
inline constexpr Field repair{.key = "repair",
                              .label = Tr::mark("Repair"),
                              .type = Field::Type::Distribution,
                              .onlyIf = {&behaviour, "life"},
                              .help = Tr::mark("Leave it empty if it is never repaired.")};
inline constexpr Field repairCrew{.key = crew::needed.key,
                                  .label = crew::needed.label,
                                  .type = Field::Type::Crew,
                                  .onlyIf = {&behaviour, "life"},
                                  .help = crew::needed.help};
inline constexpr Field repairPriority{.key = crew::priority.key,
                                      .label = crew::priority.label,
                                      .fallback = crew::priority.fallback,
                                      .onlyIf = {&repairCrew},
                                      .help = crew::priority.help};
inline constexpr Field initiallyFailed{.key = "initially-failed",
                                       .label = Tr::mark("Failed at the start"),
                                       .fallback = "0",
                                       .range = Range::Probability,
                                       .onlyIf = {&behaviour, "life"},
                                       .help = Tr::mark("The probability that it is failed at time 0.")};
inline constexpr Field testInterval{.key = "test-interval",
                                    .label = Tr::mark("Test interval"),
                                    .range = Range::Positive,
                                    .dimension = Dimension::Time,
                                    .onlyIf = {&behaviour, "life"},
                                    .help =
                                        Tr::mark("With periodic tests, a failure stays hidden until the next test.")};
inline constexpr Field firstTest{.key = "first-test",
                                 .label = Tr::mark("First test"),
                                 .range = Range::NonNegative,
                                 .dimension = Dimension::Time,
                                 .onlyIf = {&behaviour, "life"},
                                 .help = Tr::mark("Leave it empty for one interval.")};
inline constexpr Field replaceAt{
    .key = "replace-at",
    .label = Tr::mark("Replace at age"),
    .range = Range::Positive,
    .dimension = Dimension::Time,
    .onlyIf = {&behaviour, "life"},
    .help = Tr::mark("Preventive maintenance: at this age it is replaced by a new one, unless it has failed before.")};
inline constexpr Field replacement{
    .key = "replacement",
    .label = Tr::mark("Replacement"),
    .type = Field::Type::Distribution,
    .onlyIf = {&behaviour, "life"},
    .help = Tr::mark("It is down while it is replaced at that age. Leave it empty if that takes no time.")};
inline constexpr Field dormancy{.key = "dormancy",
                                .label = Tr::mark("Dormancy"),
                                .fallback = "1",
                                .range = Range::NonNegative,
                                .onlyIf = {&behaviour, "life"},
                                .help = Tr::mark("How fast it ages while it waits as a spare: 0 is cold, 1 is hot.")};

inline constexpr Field model{.key = "model",
                             .label = Tr::mark("Model"),
                             .type = Field::Type::Model,
                             .required = true,
                             .onlyIf = {&behaviour, "model"}};
inline constexpr Field overrides{.key = "overrides",
                                 .label = Tr::mark("Parameter overrides"),
                                 .type = Field::Type::Overrides,
                                 .onlyIf = {&behaviour, "model"}};

/// A repeated event, a transfer or a mirrored block has no name of its own: it *is* the element that it names.
inline constexpr Field original{
    .key = "of", .label = Tr::mark("Same as"), .type = Field::Type::Element, .required = true};

/// The name and description, the fields above, and then `extra`.
Fields fields(const Fields& extra = {});

/// A common-cause group is a node without edges that names its members, which have one and the same failure model.
inline constexpr const char* commonCause = "common-cause";
inline constexpr auto commonCauseModels = std::to_array<Choice>({{"beta", Tr::mark("Beta factor")},
                                                                 {"mgl", Tr::mark("Multiple Greek letter")},
                                                                 {"alpha", Tr::mark("Alpha factor")},
                                                                 {"phi", Tr::mark("Phi factor")}});
inline constexpr Field members{
    .key = "members", .label = Tr::mark("Members"), .type = Field::Type::Elements, .required = true};
inline constexpr Field commonCauseModel{.key = "scheme",
                                        .label = Tr::mark("Scheme"),
                                        .type = Field::Type::Choice,
                                        .fallback = "beta",
                                        .choices = commonCauseModels};
inline constexpr Field factors{.key = "factors",
                               .label = Tr::mark("Factors"),
                               .type = Field::Type::Expressions,
                               .range = Range::Probability,
                               .required = true,
                               .help =
                                   Tr::mark("One a line: β; or β, γ, δ…; or one for each number of members from 1.")};

} // namespace nines::component
