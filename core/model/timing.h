#pragma once

#include "core/model/project.h"

#include <array>

// The time that a study is about, and how a model counts it.
namespace nines {

namespace study {
inline constexpr Field missionTime{
    .key = "mission-time",
    .label = Tr::mark("Mission time"),
    .range = Range::Positive,
    .dimension = Dimension::Time,
    .help = Tr::mark("How long the system must last. If empty, the parameter mission_time, or else one year.")};
/// Imported trees keep their mission time in a parameter of this name.
inline constexpr const char* missionParameter = "mission_time";
} // namespace study

/// The expression for the project's mission time. There always is one.
QString missionOf(const Project& project);

inline constexpr auto clocks =
    std::to_array<Choice>({{"continuous", Tr::mark("Continuous")}, {"discrete", Tr::mark("Discrete")}});
/// A field of the models that may count steps instead of time.
inline constexpr Field modelClock{.key = "time",
                                  .label = Tr::mark("Time"),
                                  .type = Field::Type::Choice,
                                  .fallback = "continuous",
                                  .choices = clocks,
                                  .help = Tr::mark("In discrete time an arc carries a probability per step, and a "
                                                   "state keeps what its arcs leave over.")};

inline bool countsSteps(const Model& model) {
    return model.properties.is(modelClock, "discrete");
}

} // namespace nines
