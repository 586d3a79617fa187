#pragma once

#include "app/cli/arguments.h"

// The commands that write a whole project in some form.
namespace nines::cli {

Command reportCommand();
Command convertCommand();
Command examplesCommand();

} // namespace nines::cli
