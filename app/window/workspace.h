#pragma once

#include "widgets/document/solver.h"

#include <QWidget>

class QSplitter;
class QTabWidget;

namespace nines {

class Additions;
class Inspector;
class PageTabs;
class ParameterTable;
class ProjectTree;

/// All that is in sight while a project is open: the pages, the panels around them, and the ways from one to another.
class Workspace : public QWidget {
    Q_OBJECT

public:
    /// Those that both the menus and the bar offer.
    struct Actions {
        QAction* solve;
        QAction* undo;
        QAction* redo;
        QAction* save;
        QList<QAction*> panels; ///< each shows or hides one
    };

    explicit Workspace(Document& document);
    ~Workspace() override;

    Document& document() const { return m_document; }
    const Actions& commands() const { return m_actions; }
    PageTabs& pages() const { return *m_pages; }
    Additions& additions() const { return *m_additions; }

    /// Opens the item's page, and runs it if it is an analysis.
    void present(Id item);
    void rename(Id item);
    void showProjectProperties();
    /// Adds and runs an analysis, by its id, of the model that the headline is about.
    void analyse(const QString& kind);
    void say(const QString& text) { Q_EMIT message(text); }
    void resetLayout();

Q_SIGNALS:
    void message(const QString& text);

private:
    void createActions();
    void divideSpace();
    void createPanels();
    QWidget* createMessages();
    void addPanelToggle(const QString& title, const QString& key, QWidget* panel);
    void followPage();
    void showPanels();
    void reveal(const Location& location);
    void showStep(const QString& title, bool isUndone, const Project& before, Id item);
    void define(const QString& name);
    void showPanelOf(const QWidget* content);

    Document& m_document;
    Solver m_solver;
    Actions m_actions{};
    Additions* m_additions;
    PageTabs* m_pages;
    ProjectTree* m_tree;
    Inspector* m_inspector;
    ParameterTable* m_parameters;
    QTabWidget* m_messages = nullptr;
    QSplitter* m_columns = nullptr;
    QSplitter* m_middle = nullptr;
    QSplitter* m_side = nullptr;
    QList<QWidget*> m_panels; ///< in the order of their toggles
};

} // namespace nines
