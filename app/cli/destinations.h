#pragma once

#include "app/cli/arguments.h"

namespace nines::cli {

/// Throws `UsageError`, before any work is done, if the command would write over a file that it reads, or would save
/// a project under the extension of another format. A project alone may be saved back to where it came from.
void protectFiles(const Command& command, const Arguments& arguments);

} // namespace nines::cli
