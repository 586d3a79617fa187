// nines-gui: the window, and the commands that draw.

#include "app/cli/command_line.h"
#include "app/gui/widget_painter.h"
#include "app/window/editor.h"

#include <QApplication>

int main(int argc, char** argv) {
    nines::cli::start(argc, argv);
    if (nines::cli::wantsEditor())
        return nines::runEditor(argc, argv);

    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME");
    qputenv("QT_LOGGING_RULES", "default.warning=false");
    int programOnly = 1; // Qt would take options such as --reverse for its own.
    const QApplication application(programOnly, argv);
    const nines::WidgetPainter painter;
    nines::cli::setPainter(painter);
    return nines::cli::run();
}
