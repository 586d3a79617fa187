#include "app/window/display_guard.h"

#include "app/common/language.h"
#include "core/platform/display.h"
#include "core/support/tr.h"

#include <QCoreApplication>

#include <cstdio>
#include <cstdlib>

namespace nines {
namespace {

QtMessageHandler handlerBeforeGuard = nullptr;

/// Qt's warnings pass, since they tell a missing plugin from a missing display.
void endWithoutDisplay(QtMsgType type, const QMessageLogContext& context, const QString& text) {
    if (type != QtFatalMsg) {
        handlerBeforeGuard(type, context, text);
        return;
    }
    if (QCoreApplication::instance())
        installLanguage();
    const QString display = QString::fromStdString(platform::displayName());
    const QString message =
        display.isEmpty()
            ? Tr::tr("There is no display to open the editor on. The subcommands need none.")
            : Tr::tr("The editor cannot open on the display “%1”. Check that it runs and that you may use it. The "
                     "subcommands need none.")
                  .arg(display);
    std::fputs(("nines: " + message + '\n').toUtf8().constData(), stderr);
    constexpr int wrongUsage = 2;
    std::_Exit(wrongUsage);
}

} // namespace

DisplayGuard::DisplayGuard() {
    handlerBeforeGuard = qInstallMessageHandler(endWithoutDisplay);
}

DisplayGuard::~DisplayGuard() {
    qInstallMessageHandler(handlerBeforeGuard);
}

} // namespace nines
