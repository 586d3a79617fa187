#include "widgets/panels/solve_bar.h"

#include "core/model/timing.h"
#include "core/support/fault.h"
#include "widgets/controls/caption.h"
#include "widgets/controls/panel.h"
#include "widgets/controls/progress_strip.h"
#include "widgets/panels/headline.h"

#include <QAction>
#include <QBoxLayout>
#include <QPushButton>

namespace nines {
namespace {

QPushButton* createSolveButton(QAction* solve) {
    auto* button = new QPushButton(themedIcon("play", &Theme::paper), Tr::tr("Solve"));
    button->setObjectName("solve");
    button->setToolTip(Tr::tr("Solve the model (%1)").arg(solve->shortcut().toString(QKeySequence::NativeText)));
    button->setDefault(true);
    button->setFocusPolicy(Qt::TabFocus);
    button->setMinimumSize(96, 30);
    QFont bold = button->font();
    bold.setBold(true);
    button->setFont(bold);
    QObject::connect(button, &QPushButton::clicked, solve, &QAction::trigger);
    return button;
}

bool isSometimesDown(const Solution& solution) {
    return solution.availability && solution.availability->value > 0 && solution.availability->flipped().value > 0;
}

void showText(Caption* caption, const QString& text, Tone tone, const QString& tip) {
    caption->setText(text);
    caption->setTone(tone);
    caption->setToolTip(plainTip(tip));
    caption->setHidden(text.isEmpty());
}

} // namespace

SolveBar::SolveBar(Document& document, Solver& solver, QAction* solve, const QList<QAction*>& tools)
    : m_document(document), m_solver(solver), m_model(new ElidedCaption), m_figure(new Caption),
      m_details(new ElidedCaption), m_verdict(new Caption), m_state(new ElidedCaption),
      m_setTarget(new QPushButton(Tr::tr("Set a target…"))), m_setMission(new QPushButton(Tr::tr("Mission time…"))),
      m_simulate(new QPushButton(Tr::tr("Simulate instead"))), m_switch(new QPushButton) {
    setObjectName("solve-bar");
    m_model->setMaximumWidth(160);
    m_figure->setObjectName("headline");
    m_figure->setSize(1.35, QFont::Bold);
    m_details->setObjectName("headline-details");
    m_details->setSize(1.08);
    m_verdict->setObjectName("headline-verdict");
    m_verdict->setSize(1.08, QFont::Bold);
    m_state->setObjectName("headline-state");
    m_setTarget->setObjectName("set-target");
    m_setTarget->setFlat(true);
    m_setMission->setObjectName("set-mission");
    m_setMission->setFlat(true);
    m_switch->setObjectName("switch-aspect");
    m_switch->setFlat(true);
    m_switch->setFocusPolicy(Qt::TabFocus);
    m_simulate->setObjectName("simulate-instead");

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(10, 6, 8, 8);
    layout->setSpacing(14);
    for (QWidget* part : std::initializer_list<QWidget*>{createSolveButton(solve), m_model, m_figure, m_details,
                                                         m_verdict, m_setTarget, m_setMission, m_state, m_simulate})
        layout->addWidget(part);
    layout->addStretch(1);
    layout->addWidget(new ProgressStrip(solver.task()));
    layout->addWidget(m_switch);
    layout->addWidget(toolRow(tools, 20));

    connect(m_setTarget, &QPushButton::clicked, this, [this] { Q_EMIT propertyRequested(study::target); });
    connect(m_setMission, &QPushButton::clicked, this, [this] { Q_EMIT propertyRequested(study::missionTime); });
    connect(m_switch, &QPushButton::clicked, this, &SolveBar::switchAspect);
    connect(m_simulate, &QPushButton::clicked, this, &SolveBar::simulationRequested);
    connect(&solver, &Solver::changed, this, &SolveBar::refresh);
    refresh();
}

void SolveBar::refresh() {
    const Project& project = m_document.project();
    const Model* model = nines::find(project.models, m_solver.outerModel());
    const Solver::Failure* failure = m_solver.failure();
    const Solution* solution = model && !failure ? m_document.solution(model->id) : nullptr;
    if (solution && solution->outcome.results.empty() && m_solver.hasErrors())
        solution = nullptr; // Some parts may have results, but the model has none.
    const Headline headline = solution ? headlineOf(*solution) : Headline();
    const bool isFresh = solution && !m_document.isStale(model->id);

    QFont font = m_figure->font();
    font.setStrikeOut(!isFresh && !m_solver.isAboutToSolve());
    m_figure->setFont(font);
    const Tone ink = isFresh ? &Theme::ink : &Theme::mutedInk;
    const Tone verdict = !isFresh ? ink : solution->meetsTarget ? &Theme::good : &Theme::bad;
    showText(m_model, model && project.models.size() > 1 ? model->name : QString(), &Theme::mutedInk, {});
    showText(m_figure, headline.figure, ink, headline.method);
    showText(m_details, headline.details, ink, headline.method);
    showText(m_verdict, headline.verdict, verdict,
             Tr::tr("The target availability is among the project's properties."));
    if (failure)
        showText(m_state, sentenceOf(failure->error).simplified(), &Theme::bad, failure->error.message());
    else
        showText(m_state, isFresh || !model ? QString() : stateText(solution != nullptr), &Theme::mutedInk, {});
    m_setTarget->setVisible(solution && isSometimesDown(*solution) && !solution->target &&
                            project.mainModel() == model && m_state->isHidden());
    m_simulate->setVisible(failure && failure->canSimulate);
    m_setMission->setVisible(solution && solution->survival && m_state->isHidden());
    m_switch->setText(showsReliability() ? Tr::tr("Show availability") : Tr::tr("Show reliability"));
    m_switch->setVisible(
        model && (!headline.figure.isEmpty() || failure || m_document.viewpointOf(model->id).aspect != Aspect::Usual));
}

bool SolveBar::showsReliability() const {
    const Id id = m_solver.outerModel();
    if (const Aspect aspect = m_document.viewpointOf(id).aspect; aspect != Aspect::Usual)
        return aspect == Aspect::Reliability;
    const Solution* solution = m_document.solution(id);
    return solution && solution->survival;
}

void SolveBar::switchAspect() {
    m_document.setAspect(m_solver.outerModel(), showsReliability() ? Aspect::Availability : Aspect::Reliability);
    if (m_document.isStale(m_solver.outerModel()) || m_document.isStale(m_solver.shownModel()))
        m_solver.solve();
}

QString SolveBar::stateText(bool hasSolution) const {
    if (m_solver.isAboutToSolve() && hasSolution)
        return {};
    if (m_solver.hasErrors())
        return hasSolution ? Tr::tr("Out of date: see the problems.") : Tr::tr("Finish the model to see its results.");
    if (m_solver.isAboutToSolve())
        return {};
    return hasSolution ? Tr::tr("Out of date: solve again.") : Tr::tr("Not solved yet.");
}

} // namespace nines
