#pragma once

#include <QMenuBar>

namespace nines {

class CanvasPage;
class FileController;
class Workspace;

/// The window's menus. Some of their entries are lent by the canvas in sight.
class MenuBar : public QMenuBar {
    Q_OBJECT

public:
    MenuBar(FileController& files, Workspace& workspace);

Q_SIGNALS:
    void languageChosen();

private:
    void addFileMenu();
    void addEditMenu();
    void addDataEdits(QMenu* menu);
    void addViewMenu();
    void addModelMenu();
    void addAnalyseMenu();
    void addHelpMenu();
    /// Whenever the menu opens, those entries of the canvas in sight stand at what is now its end.
    void borrowFromCanvas(QMenu* menu, QList<QAction*> (CanvasPage::*entries)() const);

    FileController& m_files;
    Workspace& m_workspace;
};

} // namespace nines
