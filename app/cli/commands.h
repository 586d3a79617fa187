#pragma once

#include "app/cli/arguments.h"

namespace nines::cli {

/// One for each kind of analysis, and those that work on whole files.
const std::vector<Command>& commands();
const Command* findCommand(const QString& name);

} // namespace nines::cli
