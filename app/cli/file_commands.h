#pragma once

#include "app/cli/arguments.h"

// The commands that write a whole project in some form.
namespace nines::cli {

inline constexpr Field writtenFormat{.key = "format",
                                     .label = Tr::mark("The format to write, if the extension does not tell it"),
                                     .type = Field::Type::Text};

Command reportCommand();
Command convertCommand();
Command examplesCommand();

} // namespace nines::cli
