#include "widgets/document/solver.h"

#include "core/evaluation/kept_evaluator.h"
#include "core/evaluation/validation.h"
#include "core/notations/net/timeless_loops.h"

namespace nines {
namespace {

constexpr int afterEditMs = 40;
constexpr int patienceMs = 2000; ///< a model that takes longer waits for the Solve button

std::vector<Problem> problemsOf(const Project& project, const Job& job) {
    std::vector<Problem> problems = validate(project);
    std::ranges::move(net::timelessLoops(project, job), std::back_inserter(problems));
    return problems;
}

} // namespace

Solver::Solver(Document& document, QObject* parent)
    : QObject(parent), m_document(document), m_evaluator(std::make_shared<KeptEvaluator>()) {
    m_afterEdit.setSingleShot(true);
    m_patience.setSingleShot(true);
    connect(&m_afterEdit, &QTimer::timeout, this, &Solver::catchUp);
    connect(&m_patience, &QTimer::timeout, this, [this] {
        m_largeModels << (m_document.isStale(m_shown) ? m_shown : m_outer);
        if (!m_wasAsked)
            m_solving.cancel();
    });
    connect(&document, &Document::changed, this, &Solver::noteEdit);
    connect(&document, &Document::sightChanged, this, &Solver::followSight);
    connect(&document, &Document::solutionChanged, this, &Solver::changed);
    connect(&m_validating, &BackgroundTask::runningChanged, this, &Solver::changed);
    connect(&m_validating, &BackgroundTask::failed, this,
            [this](const Error& error) { m_document.setProblems({{error.cause(), error.location()}}); });
    connect(&m_solving, &BackgroundTask::failed, this, [this](const Error& error, bool canSimulate) {
        if (m_solvingRevision == m_document.revision())
            m_failure = {error, canSimulate, m_wasAsked};
    });
    connect(&m_solving, &BackgroundTask::runningChanged, this, [this](bool running) {
        if (!running)
            finish();
    });
    followSight();
    noteEdit();
}

void Solver::followSight() {
    m_outer = m_document.sight().outerModel();
    m_shown = m_document.sight().model;
    m_failure.reset();
    m_solvingRevision = -1; // What is under way is about other models now.
    m_patience.stop();
    if (!m_wasAsked)
        m_solving.cancel();
    m_afterEdit.start(0);
    Q_EMIT changed();
}

void Solver::solve() {
    m_afterEdit.stop();
    const bool isUnderWay = m_wasAsked && m_solving.isRunning() && m_solvingRevision == m_document.revision();
    if (!isUnderWay)
        start(true);
    catchUp();
}

bool Solver::hasErrors() const {
    return std::ranges::count(m_document.problems(), Problem::Severity::Error, &Problem::severity) > 0;
}

const Solver::Failure* Solver::failure() const {
    const bool counts = m_failure && (m_failure->wasAsked || (!m_validating.isRunning() && !hasErrors()));
    return counts ? &*m_failure : nullptr;
}

void Solver::noteEdit() {
    if (std::exchange(m_seenRevision, m_document.revision()) == m_seenRevision)
        return;
    m_failure.reset();
    m_afterEdit.start(afterEditMs);
    Q_EMIT changed();
}

void Solver::catchUp() {
    if (std::exchange(m_validatedRevision, m_document.revision()) != m_validatedRevision) {
        m_validating.start([project = m_document.project()](const Job& job) { return problemsOf(project, job); },
                           [this](const std::vector<Problem>& problems) { m_document.setProblems(problems); });
    }
    if (!m_wasAsked || !m_solving.isRunning())
        start(false);
    Q_EMIT changed();
}

void Solver::start(bool asked) {
    QList<Id> models = {m_shown};
    if (m_outer != m_shown)
        models << m_outer;
    if (asked)
        m_largeModels -= QSet<Id>(models.begin(), models.end());
    else
        models.removeIf([&](Id id) { return id == noId || !m_document.isStale(id) || m_largeModels.contains(id); });
    if (models.isEmpty())
        return;

    m_wasAsked = asked;
    m_failure.reset();
    m_solvingRevision = m_document.revision();
    m_patience.start(patienceMs);
    QList<std::pair<Id, Viewpoint>> wanted;
    for (const Id model : std::as_const(models))
        wanted.emplaceBack(model, m_document.viewpointOf(model));
    m_solving.start([this, wanted, evaluator = m_evaluator, project = m_document.project(),
                     revision = m_solvingRevision](const Job& job, const BackgroundTask::Post& post) {
        evaluator->use(project, job, [&](const Scope& scope) {
            for (const auto& [model, viewpoint] : wanted)
                post([this, revision, solved = solveModel(scope, model, viewpoint)] {
                    m_document.setSolution(solved, revision);
                });
        });
    });
}

void Solver::finish() {
    m_patience.stop();
    if (m_solvingRevision != m_document.revision())
        m_afterEdit.start(0);
    Q_EMIT changed();
    if (std::exchange(m_wasAsked, false))
        Q_EMIT askedSolveEnded();
}

} // namespace nines
