// How soon the window shows a file: from the start of a process to the first painting of the drawing, and to the
// headline. It runs itself once for each file, so that loading the libraries and the fonts is counted.

#include "app/window/look/appearance.h"
#include "app/window/main_window.h"
#include "core/analysis/install.h"
#include "tests/driver/window_driver.h"
#include "tests/support/paths.h"
#include "widgets/canvas/canvas_page.h"

#include <QApplication>
#include <QDeadlineTimer>
#include <QProcess>
#include <QTemporaryDir>

#include <cstdio>

namespace {

using namespace nines;

qint64 nowMs() {
    return QDeadlineTimer::current().deadline();
}

int show(const QString& path, qint64 launchedMs, const QString& wantedHeadline) {
    applyAppearance("light");
    MainWindow window({path});
    const test::WindowDriver user(window);
    user.get<CanvasPage>();
    QCoreApplication::processEvents();
    window.repaint();
    std::printf("%-32s drawn after %4lld ms", qPrintable(QFileInfo(path).fileName()), nowMs() - launchedMs);
    if (!wantedHeadline.isEmpty()) {
        if (!test::waitUntil([&] { return user.text("headline") == wantedHeadline; }))
            return 1;
        std::printf(", solved after %4lld ms", nowMs() - launchedMs);
    }
    std::puts("");
    return 0;
}

} // namespace

int main(int argc, char** argv) {
    nines::installCatalogs();
    const QTemporaryDir home;
    for (const char* folder : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"})
        qputenv(folder, home.path().toUtf8());
    if (qEnvironmentVariableIsEmpty("DISPLAY"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    if (argc == 4)
        return show(argv[1], QString(argv[2]).toLongLong(), argv[3]);

    const auto launch = [](const QString& path, const QString& headline) {
        return QProcess::execute(QApplication::applicationFilePath(), {path, QString::number(nowMs()), headline});
    };
    const QString largeTree = test::sharedPath("corpus/aralia/das9701.xml");
    if (launch(test::sourcePath("resources/examples/monitoring-network.nines.json"), "A = 0.9999998317") != 0)
        return 1;
    return QFileInfo::exists(largeTree) ? launch(largeTree, "") : 0;
}
