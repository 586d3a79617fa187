#include "app/window/editor.h"

#include "app/common/language.h"
#include "app/window/dialogs.h"
#include "app/window/display_guard.h"
#include "app/window/look/appearance.h"
#include "app/window/main_window.h"
#include "app/window/preferences.h"

#include <QApplication>

#include <clocale>

namespace nines {

int runEditor(int argc, char** argv) {
    const QApplication application = [&] {
        const DisplayGuard guard;
        return QApplication(argc, argv);
    }();
    std::setlocale(LC_NUMERIC, "C"); // Qt has just adopted the user's, whose decimal comma would mislead C libraries.
    QApplication::setOrganizationName("nines");
    QApplication::setApplicationName("nines");
    QApplication::setDesktopFileName("nines");
    QApplication::setWindowIcon(QIcon(":/icons/nines.svg"));
    installLanguage(preference("language").toString());
    applyAppearance(preference("theme").toString());
    applyLimits();

    MainWindow window(QApplication::arguments().mid(1));
    window.show();
    return QApplication::exec();
}

} // namespace nines
