#pragma once

#include "core/model/project.h"

// In the window a bare From or To is a value of the axis shown, so that on an MTTF axis 400 means hours. Files and the
// command line keep a bare number for the parameter itself, so the window stores what is typed with its unit.
namespace nines::design {

/// The settings of any analysis, with the values along its axes as the bare numbers that those axes show.
Properties shownSettings(const Project& project, const SavedAnalysis& saved);

/// Its settings once one of those shown has been given that value.
Properties withShownValue(const Project& project, const SavedAnalysis& saved, const Field& field,
                          const Properties::Value& value);

} // namespace nines::design
