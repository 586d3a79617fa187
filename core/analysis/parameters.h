#pragma once

#include "core/model/project.h"

namespace nines {

/// What a parameter measures: told from its units, from the way the models use it, or else from its name.
Dimension dimensionOf(const Project& project, const QString& parameter);
/// "h", "1/h" or nothing.
QString unitText(const Project& project, Dimension dimension);

/// The parameters that an expression depends on, through any depth of models, in the project's order.
QStringList parametersOf(const Project& project, const QString& expression);

/// Sets `option::measure` to what is most likely wanted of that model: its availability, or, in a project that has
/// measures of its own and no target, the first of those. Nothing if the item is no model.
std::optional<Properties> suggestMeasure(const Project& project, Id item);

/// A sensitivity analysis of the parameter, ready to be added to the project and run. It is about the model
/// `likeliest` if the parameter reaches that one.
SavedAnalysis sensitivityOf(const Project& project, const QString& parameter, Id likeliest = noId);

} // namespace nines
