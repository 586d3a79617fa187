#pragma once

#include "core/model/field.h"
#include "core/support/tr.h"

#include <array>

// The options that choose which times of a table are fitted.
namespace nines::estimation::option {

inline constexpr auto timeChoices = std::to_array<Choice>(
    {{"auto", Tr::mark("Those in the table")}, {"up", Tr::mark("Up times")}, {"down", Tr::mark("Down times")}});
inline constexpr Field times{.key = "times",
                             .label = Tr::mark("Times to fit"),
                             .type = Field::Type::Choice,
                             .fallback = "auto",
                             .choices = timeChoices,
                             .help = Tr::mark("Of an outage log: the times between its outages, or their lengths.")};
inline constexpr Field until{.key = "until",
                             .label = Tr::mark("Observed until"),
                             .type = Field::Type::Text,
                             .help =
                                 Tr::mark("For a table of dates, such as 2025-12-31. What goes on then is censored.")};
inline constexpr Field mode{.key = "mode",
                            .label = Tr::mark("Failure modes"),
                            .type = Field::Type::Texts,
                            .help = Tr::mark("Those to fit; the others count as censored. All if empty.")};

} // namespace nines::estimation::option
