#pragma once

#include "core/model/project.h"

#include <array>

// What the tests of crews share.
namespace nines::test {

inline constexpr std::array crewOrders = {"arrival", "priority", "shared"};

/// A life whose repair needs the crew `Techs`.
Bindings servedLife(const QString& failure, const QString& repair, int priority = 0);
/// Three parallel pumps that fail at 0.1 and are repaired at 0.5, by the one member of `Techs`.
Project threePumps(const QString& repair = "0.5", const QString& order = "arrival");

/// Compares the long run, a time, the frequency and the first failure.
void expectSameMeasures(const Project& project, const Project& reference);
/// The interval, which is narrow, holds the value.
void expectSimulated(const Project& project, const QString& measure, double value);

} // namespace nines::test
