#pragma once

#include "core/presentation/outcome.h"

// Bringing analyses, and what they make, into a project.
namespace nines {

/// The analysis of that kind and with those settings. It is added unless the project has it already.
Id findOrAddAnalysis(Project& project, const SavedAnalysis& wanted);

/// With an id and a name of its own.
Model& addCopy(Project& project, const Model& model);

/// Adds the outcome's new data sets, and then its new models. Returns the last of them, or `noId`.
Id addProducts(Project& project, const Outcome& outcome);

} // namespace nines
