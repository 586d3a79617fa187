#pragma once

#include "core/numerics/crews/start.h"
#include "core/numerics/crews/state_table.h"
#include "core/numerics/regenerative/process.h"

#include <optional>
#include <variant>

namespace nines::crews {

/// All the states of a plant, and its moves between them.
struct Listing {
    StateTable states;
    std::vector<Level> levels;
    /// The second where some work has a clock.
    std::variant<markov::Process, regenerative::Process> process;
};

struct ListingRequest {
    bool stopsWhenDown = false;
    std::size_t mostStates = markov::noState - 1;
};

/// Nothing if there are more states than were asked for.
std::optional<Listing> listStates(const Hierarchy& hierarchy, const Start& start, ListingRequest request,
                                  const Job& job);

} // namespace nines::crews
