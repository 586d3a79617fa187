#pragma once

#include <string>
#include <vector>

namespace nines::cli {

/// Takes the program's arguments, and readies the terminal and the catalogues. It comes before all else.
void start(int argc, char** argv);

/// The words after the program's name, in UTF-8.
const std::vector<std::string>& givenArguments();

/// Whether they ask for the window, and there is a display to show it on.
bool wantsEditor();

/// Runs their subcommand, under a Qt application. Returns 0 when done, 1 for bad input or no answer, and 2 for wrong
/// usage.
int run();

} // namespace nines::cli
