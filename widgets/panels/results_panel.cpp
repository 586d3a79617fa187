#include "widgets/panels/results_panel.h"

#include "core/presentation/cells.h"
#include "core/presentation/styling.h"
#include "core/support/fault.h"
#include "widgets/controls/banner.h"
#include "widgets/controls/caption.h"
#include "widgets/results/table_view.h"

#include <QAction>
#include <QBoxLayout>
#include <QPushButton>

namespace nines {

ResultsPanel::ResultsPanel(const Document& document, const Solver& solver)
    : m_document(document), m_solver(solver), m_notice(new Banner), m_invitation(new Caption), m_view(new TableView) {
    m_view->setObjectName("results");
    m_view->setFrameShape(QFrame::NoFrame);
    m_view->setAccessibleName(Tr::tr("Results"));
    m_notice->setObjectName("solve-notice");
    m_reveal = m_notice->addButton(Tr::tr("Show me"), "reveal", [this] {
        if (const Solver::Failure* failure = m_solver.failure())
            Q_EMIT revealRequested(failure->error.location());
    });
    m_invitation->setAlignment(Qt::AlignCenter);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_notice);
    layout->addWidget(m_invitation, 1);
    layout->addWidget(m_view, 1);

    m_tools = {new QAction(themedIcon("copy"), Tr::tr("Copy the results"), this),
               new QAction(themedIcon("export"), Tr::tr("Export the results…"), this)};
    connect(m_tools[0], &QAction::triggered, this, [this] { copyTable(m_view->shownTable()); });
    connect(m_tools[1], &QAction::triggered, this, [this] { exportTable(m_view->shownTable(), this); });
    connect(&document, &Document::solutionChanged, this, [this](Id model) {
        if (model == m_shownModel)
            showSolution();
    });
    connect(&solver, &Solver::changed, this, &ResultsPanel::refresh);
    refresh();
}

void ResultsPanel::showSolution() {
    const Solution* solution = m_document.solution(m_shownModel);
    m_view->setTable(solution ? styled(resultsTable(solution->outcome.results), m_document.project()) : Table());
}

void ResultsPanel::refresh() {
    if (std::exchange(m_shownModel, m_solver.shownModel()) != m_shownModel)
        showSolution();
    const bool isFresh = !m_document.isStale(m_shownModel);
    const Solver::Failure* failure = m_solver.failure();
    const Location place = failure ? failure->error.location() : Location();
    const QStringList warnings = isFresh ? m_document.solution(m_shownModel)->outcome.warnings : QStringList();
    m_notice->say(failure ? sentenceOf(failure->error) : warnings.join('\n'),
                  failure && !failure->canSimulate ? &Theme::bad : &Theme::warning);
    m_reveal->setVisible(place.item != noId || !place.parameter.isEmpty());

    const bool hasRows = !m_view->table().rows.empty();
    m_view->setEnabled(isFresh);
    m_view->setVisible(hasRows && (isFresh || !failure));
    m_invitation->setText(failure || isFresh ? QString() : Tr::tr("The results appear here once the model is solved."));
    m_invitation->setVisible(m_view->isHidden());
    for (QAction* tool : std::as_const(m_tools))
        tool->setEnabled(hasRows && isFresh);
}

} // namespace nines
