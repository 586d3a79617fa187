#pragma once

#include "core/model/project.h"

namespace nines {

enum class Dimension { None, Time, Rate };

/// What a parameter measures: told from its units, from the way the models use it, or else from its name.
Dimension dimensionOf(const Project& project, const QString& parameter);
/// "h", "1/h" or nothing.
QString unitText(const Project& project, Dimension dimension);

/// A sensitivity analysis of the parameter, ready to be added to the project and run.
SavedAnalysis sensitivityOf(const Project& project, const QString& parameter);

} // namespace nines
