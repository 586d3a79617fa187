#pragma once

#include "core/model/project.h"

#include <functional>
#include <map>
#include <vector>

namespace nines {

/// A ready-made drawing to start from.
struct Template {
    /// Makes a project of one laid-out model, its parameters and any figure. Throws if a setting makes no sense.
    using Builder = std::function<Project(const Properties& settings)>;

    const char* title; ///< marked for translation
    Fields settings;
    std::map<QString, Builder> builders; ///< by notation; every template can be a net

    /// In the wanted notation if the template has it, and otherwise as a net.
    Project build(const QString& notation, const Properties& values = {}) const;
};

const std::vector<Template>& templates();

/// The settings that templates ask for.
namespace pattern {
inline constexpr Field units{
    .key = "units", .label = Tr::mark("Units"), .fallback = "3", .range = Range::PositiveCount};
inline constexpr Field needed{
    .key = "needed", .label = Tr::mark("Units needed"), .fallback = "2", .range = Range::PositiveCount};
inline constexpr Field crews{
    .key = "crews", .label = Tr::mark("Repair crews"), .fallback = "1", .range = Range::PositiveCount};
inline constexpr Field spares{
    .key = "spares", .label = Tr::mark("Spares"), .fallback = "1", .range = Range::PositiveCount};
inline constexpr Field layers{.key = "layers",
                              .label = Tr::mark("Layers, from the top"),
                              .type = Field::Type::Text,
                              .fallback = "APP, OS, HW",
                              .help = Tr::mark("Their names with commas between, or how many there are.")};
inline constexpr Field topCopies{
    .key = "top-copies", .label = Tr::mark("Copies of the top layer"), .fallback = "1", .range = Range::PositiveCount};
} // namespace pattern

} // namespace nines
