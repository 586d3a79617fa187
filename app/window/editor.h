#pragma once

namespace nines {

/// Opens the window, on the files named in the arguments, and returns the exit status.
int runEditor(int argc, char** argv);

} // namespace nines
