#pragma once

#include "core/presentation/outcome.h"

// The one place where a style is applied. An analysis knows nothing of it.
namespace nines {

/// An outcome as people read it, in the style `own` over the project's defaults: short tables in place of long ones,
/// measures in words, numbers typeset, and the units, limits and texts that the style asks for. A key of `own` that
/// does not suit its figure is left out, with a warning. Each table keeps the analysis's own as its `source`.
Outcome styled(Outcome outcome, const Project& project, const StyleSettings& own = {});

/// The same for a table alone.
Table styled(Table table, const Project& project, const StyleSettings& own = {});

} // namespace nines
