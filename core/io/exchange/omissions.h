#pragma once

#include "core/evaluation/scope.h"

// What no other tool's format holds. A file is written without it, and its summary says so.
namespace nines::exchange {

/// The project with no crews, capacities or demands in the model and in those that it is made of.
/// Adds to the summary what that has changed.
Project withoutCrewsAndFlows(const Project& project, Id model, QStringList& summary);

/// What to write for a parameter: its expression or, if that may lead back to itself, the value that it settles at.
QString definitionOf(const Parameter& parameter, const Scope& scope, QStringList& summary);

} // namespace nines::exchange
