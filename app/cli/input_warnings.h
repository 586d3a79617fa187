#pragma once

#include "app/cli/arguments.h"
#include "core/model/project.h"

namespace nines::cli {

/// What is allowed but probably not meant: units that do not match, in the project or in the command's options, and a
/// `--set` of a parameter that blocks override.
QStringList inputWarnings(const Project& project, const Fields& options, const Arguments& arguments);

} // namespace nines::cli
