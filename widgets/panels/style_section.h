#pragma once

#include "widgets/panels/inspector_sections.h"

namespace nines {

/// The style of an analysis's figures and tables. Its texts and limits are those of the main figure.
Section styleSection(const SavedAnalysis& saved);
/// The defaults of all of them.
Section styleSection(const Project& project);

} // namespace nines
