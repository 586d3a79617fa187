#include "app/window/menu_bar.h"

#include "app/common/language.h"
#include "app/window/additions.h"
#include "app/window/dialogs.h"
#include "app/window/files/export_menu.h"
#include "app/window/files/file_controller.h"
#include "app/window/files/file_dialogs.h"
#include "app/window/look/appearance.h"
#include "app/window/manual.h"
#include "app/window/pages/model_page.h"
#include "app/window/pages/page_tabs.h"
#include "app/window/preferences.h"
#include "app/window/workspace.h"
#include "widgets/canvas/canvas_page.h"
#include "widgets/controls/caption.h"
#include "widgets/data/data_page.h"
#include "widgets/document/edits.h"

#include <QActionGroup>
#include <QApplication>
#include <QClipboard>
#include <QFileInfo>
#include <QPointer>

namespace nines {
namespace {

using Options = QList<std::pair<QString, QString>>;

/// A submenu that chooses one value of a preference. The options are values with their titles.
void addPreferenceMenu(QMenu* parent, const QString& title, const QString& key, const Options& options,
                       const std::function<void(const QString&)>& apply) {
    QMenu* menu = parent->addMenu(title);
    auto* group = new QActionGroup(menu);
    for (const auto& option : options) {
        QAction* action = menu->addAction(option.second, menu, [key, apply, value = option.first] {
            setPreference(key, value);
            apply(value);
        });
        action->setCheckable(true);
        action->setChecked(preference(key).toString() == option.first);
        group->addAction(action);
    }
}

} // namespace

MenuBar::MenuBar(FileController& files, Workspace& workspace) : m_files(files), m_workspace(workspace) {
    addFileMenu();
    addEditMenu();
    addViewMenu();
    addModelMenu();
    addAnalyseMenu();
    addHelpMenu();
}

void MenuBar::addFileMenu() {
    QMenu* menu = addMenu(Tr::tr("&File"));
    menu->addAction(themedIcon("home"), Tr::tr("&New project"), QKeySequence::New, this,
                    [this] { m_files.startProject(); });
    menu->addAction(themedIcon("open"), Tr::tr("&Open…"), QKeySequence::Open, this,
                    [this] { m_files.open(askFilesToOpen(window())); });
    QMenu* recent = menu->addMenu(Tr::tr("Open &recent"));
    recent->setToolTipsVisible(true);
    connect(menu, &QMenu::aboutToShow, this, [this, recent] {
        recent->clear();
        for (const QString& path : recentFiles()) {
            recent->addAction(plainTitle(QFileInfo(path).fileName()), this, [this, path] { m_files.open({path}); })
                ->setToolTip(plainTip(path));
        }
        recent->setEnabled(!recent->isEmpty());
    });
    menu->addSeparator();
    menu->addAction(m_workspace.commands().save);
    connect(m_workspace.commands().save, &QAction::triggered, &m_files, &FileController::save);
    menu->addAction(Tr::tr("Save &as…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, &m_files, &FileController::saveAs);
    menu->addMenu(new ExportMenu(m_workspace, menu));
    menu->addSeparator();
    menu->addAction(Tr::tr("&Close the tab"), Qt::CTRL | Qt::Key_W, &m_workspace.pages(), &PageTabs::closeCurrent);
    menu->addAction(Tr::tr("&Quit"), Qt::CTRL | Qt::Key_Q, this, [this] { window()->close(); });
}

void MenuBar::addEditMenu() {
    QMenu* menu = addMenu(Tr::tr("&Edit"));
    menu->addActions({m_workspace.commands().undo, m_workspace.commands().redo});
    menu->addSeparator();
    borrowFromCanvas(menu, &CanvasPage::editActions);
    addDataEdits(menu);
    menu->addAction(Tr::tr("Paste f&iles or data"), this, [this] {
        if (const QMimeData* mime = QApplication::clipboard()->mimeData())
            m_files.take(*mime);
    });
    menu->addAction(themedIcon("project"), Tr::tr("Pro&ject properties"), &m_workspace,
                    &Workspace::showProjectProperties);
}

/// The table handles their keys itself.
void MenuBar::addDataEdits(QMenu* menu) {
    const auto add = [&](const QString& title, void (DataPage::*command)()) {
        QAction* action =
            menu->addAction(title, this, [this, command] { (m_workspace.pages().current<DataPage>()->*command)(); });
        connect(menu, &QMenu::aboutToShow, action,
                [this, action] { action->setVisible(m_workspace.pages().current<DataPage>()); });
    };
    add(Tr::tr("Cu&t"), &DataPage::cut);
    add(Tr::tr("&Copy"), &DataPage::copy);
    add(Tr::tr("&Paste"), &DataPage::paste);
    add(Tr::tr("&Delete"), &DataPage::deleteSelection);
    add(Tr::tr("Select &all"), &DataPage::selectAll);
    menu->addSeparator();
}

void MenuBar::addViewMenu() {
    QMenu* menu = addMenu(Tr::tr("&View"));
    menu->addActions(m_workspace.pages().historyActions());
    menu->addSeparator();
    borrowFromCanvas(menu, &CanvasPage::viewActions);
    menu->addActions(m_workspace.commands().panels);
    menu->addAction(Tr::tr("Reset the la&yout"), &m_workspace, &Workspace::resetLayout);
    menu->addSeparator();
    addPreferenceMenu(menu, Tr::tr("&Theme"), "theme",
                      {{"", Tr::tr("As the system")}, {"light", Tr::tr("Light")}, {"dark", Tr::tr("Dark")}},
                      applyAppearance);
    addPreferenceMenu(menu, Tr::tr("&Language"), "language",
                      {{"", Tr::tr("As the system")}, {"en", "English"}, {"it", "Italiano"}},
                      [this](const QString& code) {
                          installLanguage(code);
                          Q_EMIT languageChosen();
                      });
}

void MenuBar::addModelMenu() {
    Document& document = m_workspace.document();
    PageTabs& pages = m_workspace.pages();
    QMenu* menu = addMenu(Tr::tr("&Model"));
    menu->addMenu(m_workspace.additions().menus().models);
    menu->addMenu(m_workspace.additions().menus().data);
    menu->addSeparator();
    borrowFromCanvas(menu, &CanvasPage::modelActions);
    QAction* out =
        menu->addAction(themedIcon("up"), Tr::tr("Go &out of the submodel"), Qt::ALT | Qt::Key_Up, this, [&pages] {
            if (auto* page = pages.current<ModelPage>())
                page->goOutTo(page->depth() - 1);
        });
    QAction* makeMain =
        menu->addAction(Tr::tr("Make it the ma&in model"), this, [&] { makeMainModel(document, pages.currentItem()); });
    const QList<QAction*> onItem = {
        menu->addAction(Tr::tr("Re&name"), this, [&] { m_workspace.rename(pages.currentItem()); }),
        menu->addAction(Tr::tr("D&uplicate"), this, [&] { pages.open(duplicateItem(document, pages.currentItem())); }),
        menu->addAction(Tr::tr("D&elete from the project"), this,
                        [&] { deleteItem(document, pages.currentItem(), &pages); })};

    const auto enable = [&document, &pages, out, makeMain, onItem] {
        const auto* page = pages.current<ModelPage>();
        out->setEnabled(page && page->depth() > 1);
        makeMain->setEnabled(page && !isMainModel(document.project(), pages.currentItem()));
        for (QAction* action : onItem)
            action->setEnabled(pages.currentItem() > noId);
    };
    connect(&pages, &PageTabs::pageChanged, this, enable);
    connect(menu, &QMenu::aboutToShow, this, enable);
}

void MenuBar::addAnalyseMenu() {
    QMenu* menu = addMenu(Tr::tr("&Analyse"));
    menu->setToolTipsVisible(true);
    menu->addAction(m_workspace.commands().solve);
    menu->addAction(Tr::tr("&Cross-check by simulation"), Qt::SHIFT | Qt::Key_F5, this,
                    [this] { m_workspace.analyse("cross-check"); });
    menu->addSeparator();
    menu->addActions(m_workspace.additions().menus().analyses->actions());
    menu->addSeparator();
    menu->addAction(themedIcon("report"), Tr::tr("&Report"), this, [this] { m_workspace.present(reportItem); });
    menu->addAction(Tr::tr("&Limits…"), this, [this] { editLimits(window()); });
}

void MenuBar::addHelpMenu() {
    QMenu* menu = addMenu(Tr::tr("&Help"));
    menu->addAction(Tr::tr("&Manual"), Qt::Key_F1, this, [this] { showManual(window(), "README.md"); });
    menu->addAction(Tr::tr("The window and its &shortcuts"), this, [this] { showManual(window(), "window.md"); });
    menu->addSeparator();
    menu->addAction(Tr::tr("&About Nines"), this, [this] { showAbout(window()); });
}

void MenuBar::borrowFromCanvas(QMenu* menu, QList<QAction*> (CanvasPage::*entries)() const) {
    QAction* end = menu->addSeparator();
    connect(menu, &QMenu::aboutToShow, this, [this, menu, entries, end, lent = QList<QPointer<QAction>>()]() mutable {
        for (QAction* entry : std::exchange(lent, {})) {
            if (entry)
                menu->removeAction(entry);
        }
        if (const auto* page = m_workspace.pages().current<ModelPage>()) {
            for (QAction* entry : (page->canvas().*entries)()) {
                menu->insertAction(end, entry);
                lent << entry;
            }
        }
    });
}

} // namespace nines
