#pragma once

namespace nines::cli {

/// Whether the arguments ask for the window, and there is a display to show it on.
bool wantsEditor(int argc, char** argv);

/// Runs a subcommand. Returns 0 when done, 1 for bad input or no answer, and 2 for wrong usage.
int run(int argc, char** argv);

} // namespace nines::cli
