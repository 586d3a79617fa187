#include "app/cli/painter.h"

#include "app/cli/command_line.h"
#include "core/platform/process.h"
#include "core/support/tr.h"

namespace nines::cli {
namespace {

const Painter* installedPainter = nullptr;

} // namespace

void setPainter(const Painter& installed) {
    installedPainter = &installed;
}

bool hasPainter() {
    return installedPainter != nullptr;
}

const Painter& painter() {
    if (!hasPainter())
        handOverToGui();
    return *installedPainter;
}

void handOverToGui() {
    const std::filesystem::path self = platform::programPath();
    const std::filesystem::path name = std::filesystem::path("nines-gui").replace_extension(self.extension());
    // Where it is built, and where it is installed.
    platform::replaceProcess(self.parent_path() / name, givenArguments());
    platform::replaceProcess(self.parent_path() / ".." / "libexec" / "nines" / name, givenArguments());
    throw Error(Tr::tr("The window, figures and reports need the program “nines-gui”, which is not beside “nines” or "
                       "cannot be started. Install Nines again."));
}

} // namespace nines::cli
