#pragma once

#include "app/window/files/file_controller.h"

#include <QMainWindow>

namespace nines {

class StartPage;
class Toast;
class Workspace;

/// The frame around one project: the start page while it is empty, and then the workspace.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// Opens the files, if any, as soon as the event loop runs.
    explicit MainWindow(const QStringList& paths = {});
    ~MainWindow() override;

    Document& document() const { return m_files.session().document(); }

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// Makes the menus and all the content anew, for another project or another language.
    void build(const QStringList& importSummary);
    void openFirstPage();
    void switchLanguage();
    void refresh();

    FileController m_files;
    bool m_awaitsFiles;
    Toast* m_toast;
    StartPage* m_start = nullptr;
    Workspace* m_workspace = nullptr;
};

} // namespace nines
