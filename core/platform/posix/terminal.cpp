#include "core/platform/terminal.h"

#include <sys/ioctl.h>
#include <unistd.h>

#include <atomic>
#include <csignal>

namespace nines::platform {
namespace {

std::atomic<void (*)()> interruptHandler = nullptr;

void interrupt(int signal) {
    interruptHandler.load()();
    std::signal(signal, SIG_DFL);
}

} // namespace

void prepareTerminal() {}

int errorTerminalWidth() {
    constexpr int usualWidth = 80;
    if (isatty(STDERR_FILENO) == 0)
        return 0;
    winsize size{};
    return ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : usualWidth;
}

void onFirstInterrupt(void (*handler)()) {
    interruptHandler = handler;
    std::signal(SIGINT, interrupt);
}

} // namespace nines::platform
