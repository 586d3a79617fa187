#include "core/platform/terminal.h"

#include <fcntl.h>
#include <io.h>
#include <windows.h>

#include <atomic>
#include <csignal>
#include <cstdio>

namespace nines::platform {
namespace {

std::atomic<void (*)()> interruptHandler = nullptr;

/// The C library puts the default back before it calls this.
void interrupt(int /*signal*/) {
    interruptHandler.load()();
}

} // namespace

void prepareTerminal() {
    SetConsoleOutputCP(CP_UTF8);
    _setmode(_fileno(stdout), _O_BINARY);
    _setmode(_fileno(stderr), _O_BINARY);
    HANDLE console = GetStdHandle(STD_ERROR_HANDLE);
    if (DWORD mode = 0; GetConsoleMode(console, &mode) != 0)
        SetConsoleMode(console, mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING);
}

int errorTerminalWidth() {
    CONSOLE_SCREEN_BUFFER_INFO screen{};
    if (GetConsoleScreenBufferInfo(GetStdHandle(STD_ERROR_HANDLE), &screen) == 0)
        return 0;
    return screen.srWindow.Right - screen.srWindow.Left + 1;
}

void onFirstInterrupt(void (*handler)()) {
    interruptHandler = handler;
    std::signal(SIGINT, interrupt);
}

} // namespace nines::platform
