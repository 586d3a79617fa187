#include "widgets/panels/results_panel.h"

#include "widgets/forms/caption.h"
#include "widgets/panels/banner.h"
#include "widgets/results/outcome_view.h"

#include <QBoxLayout>
#include <QPushButton>

namespace nines {

ResultsPanel::ResultsPanel(const Document& document, const Solver& solver)
    : m_document(document), m_solver(solver), m_failure(new Banner), m_invitation(new Caption),
      m_view(new OutcomeView) {
    setObjectName("results");
    m_failure->setObjectName("solve-failure");
    m_reveal = m_failure->addButton(Tr::tr("Show me"), "reveal", [this] {
        if (const Solver::Failure* failure = m_solver.failure())
            Q_EMIT revealRequested(failure->error.location());
    });
    m_invitation->setAlignment(Qt::AlignCenter);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_failure);
    layout->addWidget(m_invitation, 1);
    layout->addWidget(m_view, 1);

    connect(&document, &Document::solutionChanged, this, [this](Id model) {
        if (model == m_shownModel)
            m_view->setOutcome(m_document.solution(model)->outcome);
    });
    connect(&solver, &Solver::changed, this, &ResultsPanel::refresh);
    refresh();
}

void ResultsPanel::refresh() {
    const Id model = m_solver.shownModel();
    const Solution* solution = m_document.solution(model);
    if (std::exchange(m_shownModel, model) != model && solution)
        m_view->setOutcome(solution->outcome);

    const Solver::Failure* failure = m_solver.failure();
    const Location place = failure ? failure->error.location() : Location();
    m_failure->say(failure ? failure->error.message() : QString(),
                   failure && failure->canSimulate ? &Theme::warning : &Theme::bad);
    m_reveal->setVisible(place.item != noId || !place.parameter.isEmpty());

    const bool isStale = m_document.isStale(model);
    m_view->setStale(isStale);
    m_view->setVisible(solution && !(failure && isStale));
    m_invitation->setText(failure ? QString() : Tr::tr("The results appear here once the model is solved."));
    m_invitation->setVisible(m_view->isHidden());
}

} // namespace nines
