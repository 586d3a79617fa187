#pragma once

#include "core/model/notation.h"

/// Stochastic reward nets.
namespace nines::net {

inline constexpr const char* id = "net";
const Notation& notation();

inline constexpr Field up{.key = "up",
                          .label = Tr::mark("Up when"),
                          .seesMarking = true,
                          .help = Tr::mark("The markings in which the system works, such as #Up >= 1.")};
inline constexpr Field rewards{.key = "rewards",
                               .label = Tr::mark("Rewards"),
                               .type = Field::Type::Rewards,
                               .seesMarking = true,
                               .help =
                                   Tr::mark("Named functions of the marking, for measures and for use in this net.")};

inline constexpr const char* place = "place";
inline constexpr Field tokens{.key = "tokens", .label = Tr::mark("Tokens"), .fallback = "0", .range = Range::Count};

inline constexpr const char* timed = "timed";
inline constexpr Field rate{
    .key = "rate", .label = Tr::mark("Rate"), .type = Field::Type::Distribution, .required = true, .seesMarking = true};
inline constexpr Field servers{.key = "servers",
                               .label = Tr::mark("Servers"),
                               .fallback = "1",
                               .help =
                                   Tr::mark("How many firings can be under way at once: 1, a number, or infinite.")};
inline constexpr Field guard{.key = "guard", .label = Tr::mark("Guard"), .seesMarking = true};

inline constexpr const char* immediate = "immediate";
inline constexpr Field weight{
    .key = "weight", .label = Tr::mark("Weight"), .fallback = "1", .range = Range::NonNegative, .seesMarking = true};
inline constexpr Field priority{.key = "priority",
                                .label = Tr::mark("Priority"),
                                .fallback = "1",
                                .range = Range::Count,
                                .help = Tr::mark("The higher one fires first.")};

/// An arc joins a place and a transition in either direction. An inhibitor arc runs from the place.
inline constexpr const char* arc = "arc";
inline constexpr const char* inhibitor = "inhibitor";
inline constexpr Field multiplicity{.key = "multiplicity",
                                    .label = Tr::mark("Multiplicity"),
                                    .fallback = "1",
                                    .range = Range::Count,
                                    .seesMarking = true};

} // namespace nines::net
