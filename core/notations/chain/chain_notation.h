#pragma once

#include "core/model/notation.h"
#include "core/model/timing.h"

#include <array>

/// Markov chains, in continuous or discrete time.
namespace nines::chain {

inline constexpr const char* id = "markov";
const Notation& notation();

inline constexpr const Field& time = modelClock;

inline constexpr const char* state = "state";
inline constexpr auto statuses = std::to_array<Choice>({{"up", Tr::mark("Up")}, {"down", Tr::mark("Down")}});
inline constexpr Field status{
    .key = "status", .label = Tr::mark("Status"), .type = Field::Type::Choice, .fallback = "up", .choices = statuses};
inline constexpr Field initial{.key = "initial",
                               .label = Tr::mark("Initial probability"),
                               .range = Range::Probability,
                               .help = Tr::mark("If no state has one, the chain starts in its first state.")};
inline constexpr Field rewards{.key = "rewards",
                               .label = Tr::mark("Rewards"),
                               .type = Field::Type::Rewards,
                               .help =
                                   Tr::mark("Earned per time unit in this state. A reward that is not listed is 0.")};

inline constexpr const char* transition = "transition";
inline constexpr Field rate{.key = "rate",
                            .label = Tr::mark("Rate"),
                            .type = Field::Type::Distribution,
                            .range = Range::NonNegative,
                            .dimension = Dimension::Rate,
                            .required = true};

} // namespace nines::chain
