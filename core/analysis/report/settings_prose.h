#pragma once

#include "core/expression/label.h"
#include "core/model/project.h"

namespace nines {

/// What the analysis was asked to do, in sentences. Options that only change how a figure looks are left out.
Label settingsProse(const Project& project, const SavedAnalysis& saved);
/// The same for the settings of a model as a whole, such as when a net counts as up.
Label settingsProse(const Project& project, const Model& model);

} // namespace nines
