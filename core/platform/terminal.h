#pragma once

namespace nines::platform {

/// Makes the standard streams carry UTF-8 and "\n" as they are written, and the terminal obey escape sequences.
void prepareTerminal();

/// The columns of the terminal that standard error goes to, or 0 if it goes elsewhere.
int errorTerminalWidth();

/// The first Ctrl+C calls `handler`, and the next ends the program. It may run inside a signal or on another thread.
void onFirstInterrupt(void (*handler)());

} // namespace nines::platform
