#include "app/cli/terminal.h"

#include "core/platform/terminal.h"
#include "core/support/error.h"
#include "core/support/tr.h"

#include <cstdio>
#include <optional>

namespace nines::cli {
namespace {

constexpr const char* eraseLine = "\r\033[K";
std::atomic<bool> progressIsShown = false;
std::optional<Job> interruptibleJob;

bool writeTo(std::FILE* stream, const QString& text) {
    const QByteArray bytes = text.toUtf8();
    return std::fwrite(bytes.constData(), 1, bytes.size(), stream) == std::size_t(bytes.size()) &&
           std::fflush(stream) == 0;
}

void clearProgress() {
    if (progressIsShown.exchange(false))
        writeTo(stderr, eraseLine);
}

void showProgress(const Progress& progress) {
    const QString share = progress.fraction < 0 ? QString() : QString("%1 % ").arg(int(100 * progress.fraction), 3);
    progressIsShown = true;
    writeTo(stderr, eraseLine + (share + progress.activity).left(platform::errorTerminalWidth() - 1));
}

} // namespace

void print(const QString& text) {
    clearProgress();
    if (!writeTo(stdout, text))
        throw Error(Tr::tr("The output could not be written."));
}

void printMessage(const QString& text) {
    clearProgress();
    writeTo(stderr, "nines: " + text + '\n');
}

Job terminalJob(std::size_t memoryLimit) {
    interruptibleJob.emplace(platform::errorTerminalWidth() > 0 ? Job::Listener(showProgress) : Job::Listener(),
                             memoryLimit);
    platform::onFirstInterrupt([] { interruptibleJob->cancel(); });
    return *interruptibleJob;
}

} // namespace nines::cli
