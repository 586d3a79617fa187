#pragma once

#include "app/window/main_window.h"
#include "core/presentation/outcome.h"
#include "tests/driver/window_driver.h"
#include "tests/support/expect.h"

#include <QTemporaryDir>

#include <memory>

namespace nines::test {

/// A window as a new user meets it, with no preferences and nothing to recover.
class Window : public testing::Test {
public:
    ~Window() override;

protected:
    Window();

    void launch(const QStringList& paths = {});
    /// Saves the project, and launches the window on that file.
    void launchWith(const Project& opened);
    void openExample(const QString& name);
    /// Through the menu and the file dialog. Returns the file's bytes.
    QByteArray saveAs(const QString& name);

    WindowDriver& user() { return *m_driver; }
    MainWindow& window() { return *m_window; }
    Document& document() { return m_window->document(); }
    const Project& project() { return document().project(); }
    QString path(const QString& name) const { return m_folder.filePath(name); }

private:
    void closeWindow();

    QTemporaryDir m_folder;
    std::unique_ptr<MainWindow> m_window;
    std::unique_ptr<WindowDriver> m_driver;
};

/// The value of the first result whose name starts so.
double valueIn(const Outcome& outcome, const QString& name);
/// The value in the row with that title, in any letter case.
double valueIn(const Table& results, const QString& title);

/// One repairable unit: a chain with the parameters `lambda` = 0.01 and `mu` = 0.99, so an availability of 0.99.
Project repairableUnit();

} // namespace nines::test

/// For a test that another one runs in a process of its own. Such tests are named AsAChild…, and ctest leaves them out.
#define SKIP_UNLESS_A_CHILD()                                                                                          \
    if (!qEnvironmentVariableIsSet("NINES_TEST_PROJECT"))                                                              \
    GTEST_SKIP() << "another test runs this one"
