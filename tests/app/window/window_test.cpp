#include "tests/app/window/window_test.h"

#include "app/common/language.h"
#include "app/window/look/appearance.h"
#include "core/presentation/cells.h"
#include "core/storage/files.h"
#include "tests/support/projects.h"

#include <QSettings>

namespace nines::test {

Window::Window() {
    QSettings("nines", "nines").clear();
    applyAppearance("light");
    launch();
}

Window::~Window() {
    closeWindow();
    installLanguage("en");
    QLocale::setDefault(QLocale::c());
}

void Window::launch(const QStringList& paths) {
    closeWindow();
    m_window = std::make_unique<MainWindow>(paths);
    m_driver = std::make_unique<WindowDriver>(*m_window);
}

void Window::launchWith(const Project& opened) {
    saveProject(opened, path("opened.nines.json"));
    launch({path("opened.nines.json")});
    user().get("solve");
}

void Window::openExample(const QString& name) {
    user().click("example-" + name);
    user().get("solve");
}

QByteArray Window::saveAs(const QString& name) {
    user().answering({WindowDriver::withPath(path(name))}, [&] { user().menu({"File", "Save as…"}); });
    return readFile(path(name));
}

void Window::closeWindow() {
    QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    m_driver.reset();
    m_window.reset();
}

double valueIn(const Outcome& outcome, const QString& name) {
    for (const Result& result : outcome.results) {
        if (result.name.startsWith(name))
            return result.estimate.value;
    }
    throw Error("There is no result " + name);
}

double valueIn(const Table& results, const QString& title) {
    for (const Table::Row& row : results.rows) {
        if (exactCellText(row.cells[0]).compare(title, Qt::CaseInsensitive) == 0)
            return exactCellText(row.cells[1]).toDouble();
    }
    throw Error("There is no row " + title);
}

Project repairableUnit() {
    Project project{.parameters = {{"lambda", "0.01"}, {"mu", "0.99"}}};
    addChain(project, "Unit", "up>down lambda, down>up mu", {"down"});
    return project;
}

} // namespace nines::test
