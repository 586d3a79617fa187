#pragma once

#include "app/cli/arguments.h"
#include "app/cli/printing.h"

namespace nines::cli {

/// The keys that --style gives.
StyleSettings styleOf(const Arguments& arguments);

/// Throws if --plot or --table names a format that is not written, or --style is wrong, so that no long solve is
/// wasted.
void checkDestinations(const Arguments& arguments);

/// Prints what the analyses found, and writes the figures, tables and project that the flags ask for.
void deliver(const std::vector<Section>& sections, const Project& project, const Arguments& arguments);

} // namespace nines::cli
