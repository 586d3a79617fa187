#pragma once

#include "core/model/notation.h"
#include "core/notations/components/component.h"

#include <array>

/// Reliability block diagrams. The system works while wires lead from the source to the sink through working blocks.
/// Wires are directed and may form loops, so a two-way link is a block with wires to and from both of its ends.
namespace nines::block {

inline constexpr const char* id = "block-diagram";
const Notation& notation();

inline constexpr const char* source = "source";
inline constexpr const char* sink = "sink";

inline constexpr const char* block = "block";
inline constexpr Field copies{
    .key = "copies", .label = Tr::mark("Copies"), .fallback = "1", .range = Range::PositiveCount};
inline constexpr Field required{.key = "required",
                                .label = Tr::mark("Needed"),
                                .fallback = "1",
                                .range = Range::PositiveCount,
                                .help = Tr::mark("How many must work.")};
inline constexpr Field cost{.key = "cost", .label = Tr::mark("Cost per copy"), .range = Range::NonNegative};
inline constexpr auto redundancies =
    std::to_array<Choice>({{"active", Tr::mark("Active")}, {"standby", Tr::mark("Standby")}});
inline constexpr Field redundancy{.key = "redundancy",
                                  .label = Tr::mark("Redundancy"),
                                  .type = Field::Type::Choice,
                                  .fallback = "active",
                                  .choices = redundancies,
                                  .onlyIf = {&component::behaviour, "life"}};
inline constexpr Field standbyDormancy{.key = "standby-dormancy",
                                       .label = Tr::mark("Ageing on standby"),
                                       .fallback = "0",
                                       .range = Range::NonNegative,
                                       .onlyIf = {&redundancy, "standby"},
                                       .help = Tr::mark("How fast a waiting copy ages: 0 is cold, 1 is hot.")};
inline constexpr Field switchSuccess{.key = "switch",
                                     .label = Tr::mark("Switch-over succeeds"),
                                     .fallback = "1",
                                     .range = Range::Probability,
                                     .onlyIf = {&redundancy, "standby"}};

inline constexpr Field capacity{
    .key = "capacity",
    .label = Tr::mark("Capacity"),
    .range = Range::NonNegative,
    .seesModel = &component::model,
    .help = Tr::mark("What one working copy can pass; empty for no limit. It may follow the state of the submodel, as "
                     "#up or flow does.")};
/// Of the model.
inline constexpr Field demand{.key = "demand",
                              .label = Tr::mark("Demand"),
                              .range = Range::Positive,
                              .help = Tr::mark("The system is up while its flow is at least this. Leave it empty if "
                                               "any working path is enough.")};
/// In a capacity or a measure, the name of what a block diagram passes.
inline constexpr const char* flowName = "flow";

inline constexpr const char* mirror = "mirror"; ///< `component::original` names a block
/// Passes on while `required` of its incoming wires do: a meeting point, or k-of-n over unlike branches.
inline constexpr const char* junction = "junction";

inline constexpr const char* wire = "wire";

bool takesWires(const Node& node);

} // namespace nines::block
