#include "app/window/workspace.h"

#include "app/window/additions.h"
#include "app/window/files/file_controller.h"
#include "app/window/pages/analysis_page.h"
#include "app/window/pages/model_page.h"
#include "app/window/pages/page_tabs.h"
#include "app/window/preferences.h"
#include "core/analysis/subjects.h"
#include "widgets/controls/panel.h"
#include "widgets/document/difference.h"
#include "widgets/look/icons.h"
#include "widgets/panels/inspector.h"
#include "widgets/panels/parameter_table.h"
#include "widgets/panels/problem_list.h"
#include "widgets/panels/results_panel.h"
#include "widgets/panels/solve_bar.h"

#include <QAction>
#include <QBoxLayout>
#include <QSplitter>

namespace nines {
namespace {

enum MessageTab { ResultsTab, ProblemsTab };

QString layoutKey(const QSplitter* splitter) {
    return "layout/" + splitter->objectName();
}

/// One part takes up the changes in the window's size. The user's own division is remembered.
QSplitter* createSplitter(const char* name, Qt::Orientation orientation, const QList<QWidget*>& parts, int elastic) {
    auto* splitter = new QSplitter(orientation);
    splitter->setObjectName(name);
    splitter->setChildrenCollapsible(false);
    for (QWidget* part : parts)
        splitter->addWidget(part);
    if (elastic >= 0)
        splitter->setStretchFactor(elastic, 1);
    QObject::connect(splitter, &QSplitter::splitterMoved,
                     [splitter] { setPreference(layoutKey(splitter), splitter->saveState()); });
    return splitter;
}

void divide(QSplitter* splitter, const QList<int>& usualSizes) {
    if (!splitter->restoreState(preference(layoutKey(splitter)).toByteArray()))
        splitter->setSizes(usualSizes);
}

QWidget* createRule() {
    auto* rule = new QWidget;
    rule->setFixedHeight(1);
    rule->setBackgroundRole(QPalette::Mid);
    rule->setAutoFillBackground(true);
    return rule;
}

/// On the page of an analysis the headline is about its model, and on any other about the main one.
Sight sightOf(const Project& project, Id item) {
    const SavedAnalysis* saved = find(project.analyses, item);
    const Model* subject = saved ? subjectOf(project, *saved) : nullptr;
    const Model* model = subject ? subject : project.mainModel();
    return {.model = model ? model->id : noId};
}

} // namespace

Workspace::Workspace(Document& document)
    : m_document(document), m_solver(document), m_additions(new Additions(document, this)),
      m_pages(new PageTabs(document)), m_tree(new ProjectTree(document, m_additions->menus())),
      m_inspector(new Inspector(document)), m_parameters(new ParameterTable(document)) {
    createActions();
    createPanels();
    auto* bar = new SolveBar(document, m_solver, m_actions.solve, {m_actions.undo, m_actions.redo, m_actions.save});
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(bar);
    layout->addWidget(createRule());
    layout->addWidget(m_columns, 1);

    const auto simulate = [this] { analyse("simulate"); };
    connect(bar, &SolveBar::simulationRequested, this, simulate);
    connect(bar, &SolveBar::propertyRequested, this, [this](const Field& field) {
        showProjectProperties();
        m_inspector->focusField(field);
    });
    connect(m_pages, &PageTabs::simulationRequested, this, simulate);
    connect(m_pages, &PageTabs::pageChanged, this, &Workspace::followPage);
    connect(m_pages, &PageTabs::revealRequested, this, &Workspace::reveal);
    connect(m_pages, &PageTabs::message, this, &Workspace::say);
    connect(m_tree, &ProjectTree::openRequested, this, [this](Id item) {
        if (item == noId)
            showProjectProperties();
        else
            m_pages->open(item);
    });
    connect(m_additions, &Additions::message, this, &Workspace::say);
    connect(m_additions, &Additions::added, this, &Workspace::present);
    connect(m_parameters, &ParameterTable::sensitivityRequested, m_additions, &Additions::addSensitivity);
    connect(m_inspector, &Inspector::definitionRequested, this, &Workspace::define);
    connect(&document, &Document::refused, this, &Workspace::say);
    connect(&document, &Document::stepped, this, &Workspace::showStep);
    connect(&document, &Document::changed, this, &Workspace::followPage);
    connect(&document, &Document::selectionChanged, this, [this] {
        const bool isReport = m_pages->currentItem() == reportItem;
        m_tree->showCurrent(isReport ? reportItem : m_document.selection().item);
    });
    followPage();
}

Workspace::~Workspace() {
    // The views refer to the solver, and the tabs signal as they empty.
    m_pages->disconnect();
    qDeleteAll(findChildren<QWidget*>(Qt::FindDirectChildrenOnly));
}

void Workspace::present(Id item) {
    QWidget* page = item == noId ? nullptr : m_pages->open(item);
    if (page)
        page->setFocus();
    if (auto* analysis = qobject_cast<AnalysisPage*>(page))
        analysis->run();
}

void Workspace::rename(Id item) {
    showPanelOf(m_tree);
    m_tree->rename(item);
    // The command came from the page, so the keys go back to it.
    connect(m_tree->itemDelegate(), &QAbstractItemDelegate::closeEditor, m_pages->currentWidget(),
            qOverload<>(&QWidget::setFocus), Qt::SingleShotConnection);
}

void Workspace::showProjectProperties() {
    showPanelOf(m_inspector);
    m_document.select({});
    m_tree->showCurrent(noId);
}

void Workspace::analyse(const QString& kind) {
    if (const Analysis* analysis = findAnalysis(kind))
        m_additions->addAnalysisOf(*analysis, m_solver.outerModel());
}

void Workspace::resetLayout() {
    for (QAction* toggle : std::as_const(m_actions.panels))
        toggle->setChecked(true);
    for (const QSplitter* splitter : {m_columns, m_middle, m_side})
        setPreference(layoutKey(splitter), {});
    divideSpace();
}

void Workspace::divideSpace() {
    const int line = fontMetrics().height();
    divide(m_columns, {14 * line, 50 * line, 23 * line});
    divide(m_middle, {30 * line, 11 * line});
    divide(m_side, {26 * line, 23 * line});
}

void Workspace::createActions() {
    m_actions.solve = new QAction(themedIcon("play"), Tr::tr("&Solve"), this);
    m_actions.solve->setShortcut(Qt::Key_F5);
    connect(m_actions.solve, &QAction::triggered, this, [this] {
        commitTyping();
        m_solver.solve();
        if (auto* page = m_pages->current<AnalysisPage>())
            page->run();
    });
    m_actions.undo = m_document.undoStack().createUndoAction(this, Tr::tr("&Undo"));
    m_actions.undo->setIcon(themedIcon("undo"));
    m_actions.undo->setShortcut(QKeySequence::Undo);
    m_actions.undo->setObjectName("undo");
    m_actions.redo = m_document.undoStack().createRedoAction(this, Tr::tr("&Redo"));
    m_actions.redo->setIcon(themedIcon("redo"));
    m_actions.redo->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
    m_actions.redo->setObjectName("redo");
    m_actions.save = new QAction(themedIcon("save"), Tr::tr("&Save"), this);
    m_actions.save->setShortcut(QKeySequence::Save);
    m_actions.save->setObjectName("save");
}

void Workspace::createPanels() {
    auto* project = new Panel(Tr::tr("Project"), m_tree);
    auto* inspector = new Panel(Tr::tr("Inspector"), m_inspector);
    auto* parameters = new Panel(Tr::tr("Parameters"), m_parameters, m_parameters->tools(), 7);
    m_middle = createSplitter("middle", Qt::Vertical, {m_pages, createMessages()}, 0);
    m_side = createSplitter("side", Qt::Vertical, {inspector, parameters}, -1);
    m_columns = createSplitter("columns", Qt::Horizontal, {project, m_middle, m_side}, 1);
    m_side->setMinimumWidth(18 * fontMetrics().height());
    divideSpace();
    addPanelToggle(Tr::tr("Project"), "project", project);
    addPanelToggle(Tr::tr("Inspector"), "inspector", inspector);
    addPanelToggle(Tr::tr("Parameters"), "parameters", parameters);
    addPanelToggle(Tr::tr("Results and problems"), "messages", m_messages);
}

QWidget* Workspace::createMessages() {
    auto* results = new ResultsPanel(m_document, m_solver);
    auto* problems = new ProblemList(m_document);
    m_messages = new QTabWidget;
    m_messages->setObjectName("messages");
    m_messages->setDocumentMode(true);
    m_messages->setMinimumHeight(6 * fontMetrics().height());
    m_messages->addTab(results, Tr::tr("Results"));
    m_messages->addTab(problems, Tr::tr("Problems"));
    m_messages->setCornerWidget(toolRow(results->tools()));

    connect(results, &ResultsPanel::revealRequested, this, &Workspace::reveal);
    connect(problems, &ProblemList::revealRequested, this, &Workspace::reveal);
    connect(problems, &ProblemList::definitionRequested, this, &Workspace::define);
    connect(problems, &ProblemList::startRequested, this, [this](const QString& parameter) {
        showPanelOf(m_parameters);
        m_parameters->editStart(parameter);
    });
    connect(&m_document, &Document::problemsChanged, this, [this] {
        const std::size_t count = m_document.problems().size();
        const QIcon icon =
            m_solver.hasErrors() ? themedIcon("error", &Theme::bad) : themedIcon("warning", &Theme::warning);
        m_messages->setTabText(ProblemsTab, count == 0 ? Tr::tr("Problems") : Tr::tr("Problems (%1)").arg(count));
        m_messages->setTabIcon(ProblemsTab, count == 0 ? QIcon() : icon);
        if (count == 0)
            m_messages->setCurrentIndex(ResultsTab);
    });
    connect(&m_solver, &Solver::askedSolveEnded, this, [this] {
        const Solver::Failure* failure = m_solver.failure();
        m_messages->setCurrentIndex(failure && !failure->canSimulate && m_solver.hasErrors() ? ProblemsTab
                                                                                             : ResultsTab);
    });
    return m_messages;
}

void Workspace::addPanelToggle(const QString& title, const QString& key, QWidget* panel) {
    auto* toggle = new QAction(title, this);
    toggle->setCheckable(true);
    toggle->setChecked(preference("panels/" + key, true).toBool());
    connect(toggle, &QAction::toggled, this, [this, key](bool shown) {
        setPreference("panels/" + key, shown);
        showPanels();
    });
    m_actions.panels << toggle;
    m_panels << panel;
}

void Workspace::followPage() {
    const auto* page = m_pages->current<ModelPage>();
    m_document.setSight(page ? page->sight() : sightOf(m_document.project(), m_pages->currentItem()));
    if (m_pages->currentItem() == reportItem)
        m_tree->showCurrent(reportItem);
    showPanels();
}

/// Only a drawing has the results beneath it. Other pages need the height for their own.
void Workspace::showPanels() {
    const bool pageWantsMessages = m_pages->current<ModelPage>() || m_pages->count() == 0;
    for (qsizetype i = 0; i < m_panels.size(); ++i)
        m_panels[i]->setVisible(m_actions.panels[i]->isChecked() && (m_panels[i] != m_messages || pageWantsMessages));
    m_side->setHidden(m_side->widget(0)->isHidden() && m_side->widget(1)->isHidden());
}

void Workspace::reveal(const Location& location) {
    if (!location.parameter.isEmpty()) {
        showPanelOf(m_parameters);
        m_parameters->reveal(location.parameter);
    } else if (location.item != noId) {
        m_pages->reveal(location.item, location.element);
    } else {
        showProjectProperties();
    }
}

void Workspace::showStep(const QString& title, bool isUndone, const Project& before, Id item) {
    const Difference difference = differenceBetween(before, m_document.project(), item);
    if (!difference.parameter.isEmpty())
        reveal(Location::ofParameter(difference.parameter));
    else if (difference.isOfProject && m_pages->currentItem() != reportItem)
        showProjectProperties();
    else
        m_pages->reveal(difference);
    const QString step = difference.subject.isEmpty() ? title : title + " — " + difference.subject;
    say((isUndone ? Tr::tr("Undone: %1") : Tr::tr("Redone: %1")).arg(step));
}

void Workspace::define(const QString& name) {
    showPanelOf(m_parameters);
    m_parameters->define(name);
}

void Workspace::showPanelOf(const QWidget* content) {
    m_actions.panels[m_panels.indexOf(content->parentWidget())]->setChecked(true);
}

} // namespace nines
