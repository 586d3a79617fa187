#include "app/window/pages/analysis_page.h"

#include "core/analysis/additions.h"
#include "core/analysis/measurer.h"
#include "core/analysis/short_table.h"
#include "core/drawing/layout/layout.h"
#include "core/model/edits.h"
#include "core/model/notation.h"
#include "core/presentation/style.h"
#include "core/support/fault.h"
#include "widgets/canvas/canvas_page.h"
#include "widgets/canvas/view/canvas_view.h"
#include "widgets/controls/banner.h"
#include "widgets/controls/caption.h"
#include "widgets/controls/progress_strip.h"
#include "widgets/data/bind_bar.h"
#include "widgets/forms/form.h"
#include "widgets/panels/override_offer.h"
#include "widgets/results/outcome_view.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QSplitter>

namespace nines {
namespace {

constexpr int rerunAfterMs = 40;

Fields viewOptionsOf(const Analysis& analysis) {
    Fields fields = analysis.options;
    std::erase_if(fields, [](const Field* field) { return !field->isView; });
    return fields;
}

void assign(Project& project, const Assignment& assignment) {
    if (!assignment.parameter.isEmpty()) {
        setParameter(project, assignment.parameter, assignment.expression);
        return;
    }
    const Model* model = nines::find(std::as_const(project.models), assignment.model);
    const Node* node = model ? model->diagram.node(assignment.element) : nullptr;
    const Field* field = node ? findField(notationOf(*model).nodeKind(node->kind)->fields, assignment.field) : nullptr;
    if (!field)
        throw Error(Tr::tr("The model has changed since this was computed. Run the analysis again."));
    setProperty(project, assignment.model, assignment.element, *field, assignment.expression);
}

} // namespace

AnalysisPage::AnalysisPage(Document& document, Id analysis)
    : m_document(document), m_id(analysis), m_analysis(*findAnalysis(saved().kind)),
      m_viewOptions(new Form(document, noId, viewOptionsOf(m_analysis), Form::Shape::Strip)),
      m_run(new QPushButton(themedIcon("play"), Tr::tr("Run"))), m_notice(new Banner), m_view(new OutcomeView),
      m_splitter(new QSplitter(Qt::Vertical)) {
    setObjectName("analysis-page");
    m_notice->setObjectName("analysis-notice");
    m_reveal =
        m_notice->addButton(Tr::tr("Show me"), "reveal", [this] { Q_EMIT revealRequested(m_error->location()); });
    m_simulate = m_notice->addButton(Tr::tr("Simulate instead"), "simulate", [this] { simulateInstead(); });
    m_splitter->addWidget(m_view);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(createHeader());
    layout->addWidget(m_notice);
    layout->addWidget(new OverrideOffer(document, analysis));
    layout->addWidget(m_splitter, 1);
    if (m_analysis.fit)
        layout->addWidget(new BindBar(document, analysis));

    m_afterEdit.setSingleShot(true);
    connect(&m_afterEdit, &QTimer::timeout, this, &AnalysisPage::run);
    connect(m_run, &QPushButton::clicked, this, &AnalysisPage::run);
    connect(&document, &Document::changed, this, &AnalysisPage::followDocument);
    connect(m_viewOptions, &Form::edited, this, &AnalysisPage::changeView);
    connect(m_view, &OutcomeView::elementsSelected, this, &AnalysisPage::lightElements);
    connect(m_view, &OutcomeView::applyRequested, this, &AnalysisPage::apply);
    connect(m_view, &OutcomeView::additionRequested, this, &AnalysisPage::addOffered);
    connect(m_view, &OutcomeView::styleEdited, this, [this](const StyleSettings& style) {
        m_document.edit(Tr::tr("Change the style"),
                        [&](Project& project) { nines::find(project.analyses, m_id)->style = style; });
    });
    connect(&m_task, &BackgroundTask::runningChanged, this, &AnalysisPage::refresh);
    connect(&m_task, &BackgroundTask::failed, this, [this](const Error& error, bool canSimulate) {
        m_error = error;
        m_canSimulate = canSimulate;
    });
}

void AnalysisPage::run() {
    m_afterEdit.stop();
    m_error.reset();
    m_started = presentBasis();
    m_task.start([this, basis = m_started, project = m_document.project(),
                  analysis = saved()](const Job& job, const BackgroundTask::Post& post) {
        const auto deliver = [&](const Outcome& outcome) {
            post([this, basis, outcome] {
                m_shown = basis;
                m_view->setOutcome(outcome);
                refresh();
            });
        };
        deliver(runAnalysis(project, analysis, job, deliver));
    });
    refresh();
}

void AnalysisPage::showEvent(QShowEvent* /*event*/) {
    followDocument();
}

const SavedAnalysis& AnalysisPage::saved() const {
    return *nines::find(m_document.project().analyses, m_id);
}

bool AnalysisPage::isSlow() const {
    return m_analysis.isSlow || saved().settings.flag(option::simulate);
}

/// An analysis that can simulate does so itself. For any other, a simulation is added to the project.
void AnalysisPage::simulateInstead() {
    if (!findField(m_analysis.options, option::simulate.key)) {
        Q_EMIT simulationRequested();
        return;
    }
    m_document.edit(Tr::tr("Simulate instead"), [&](Project& project) {
        nines::find(project.analyses, m_id)->settings.setFlag(option::simulate, true);
    });
    run();
}

AnalysisPage::Basis AnalysisPage::presentBasis() const {
    const bool choosesRows = findField(m_analysis.options, option::at.key) || findField(m_analysis.options, "x-axis");
    return {m_document.revision(), saved().settings,
            choosesRows ? horizontalUnitOf(m_document.project(), saved().style) : QString()};
}

QLayout* AnalysisPage::createHeader() {
    m_run->setObjectName("run");
    m_run->setFocusPolicy(Qt::NoFocus); // It hides while it runs, which would pass the focus on. F5 does the same.
    auto* header = new QHBoxLayout;
    header->setContentsMargins(10, 6, 10, 6);
    header->setSpacing(12);
    header->addWidget(m_viewOptions);
    if (m_viewOptions->fields().empty()) {
        auto* summary = new ElidedCaption(Tr::tr(m_analysis.summary));
        summary->setToolTip(plainTip(summary->text()));
        summary->setMinimumHeight(m_run->sizeHint().height());
        header->addWidget(summary);
        m_viewOptions->hide();
    }
    header->addStretch(1);
    header->addWidget(new ProgressStrip(m_task), 0, Qt::AlignBottom);
    header->addWidget(m_run, 0, Qt::AlignBottom);
    return header;
}

void AnalysisPage::followDocument() {
    if (m_drawing && !nines::find(m_document.project().models, m_drawing->model()))
        delete std::exchange(m_drawing, nullptr);
    if (!isVisible())
        return;
    m_viewOptions->setValues({saved().settings});
    m_view->setStyling(m_document.project(), saved().style);
    if (presentBasis() != m_started) {
        m_error.reset();
        if (!isSlow() || m_started == Basis())
            m_afterEdit.start(rerunAfterMs);
    }
    refresh();
}

void AnalysisPage::refresh() {
    const bool isStale = m_shown != presentBasis();
    const bool hasOutcome = m_shown != Basis();
    m_view->setStale(isStale);
    m_view->setVisible(hasOutcome);
    m_run->setVisible(!isBusy() && (isSlow() || (isStale && !m_error)));

    const Location place = m_error ? m_error->location() : Location();
    m_reveal->setVisible((place.item != noId && place.item != m_id) || !place.parameter.isEmpty());
    m_simulate->setVisible(m_error && m_canSimulate && !saved().settings.flag(option::simulate));
    if (m_error)
        m_notice->say(sentenceOf(*m_error), m_canSimulate ? &Theme::warning : &Theme::bad);
    else if (isBusy() || !isStale)
        m_notice->say({});
    else
        m_notice->say(hasOutcome ? Tr::tr("This is out of date. Press Run to compute it again.")
                                 : Tr::tr("There is no result yet. Press Run to compute it."));
}

void AnalysisPage::changeView(const Field& field, const Properties::Value& value, Document::Step step) {
    const bool wasFresh = m_shown == presentBasis();
    const auto change = [&](Project& project) { nines::find(project.analyses, m_id)->settings.set(field, value); };
    m_document.edit(Tr::tr("Change “%1”").arg(Tr::tr(field.label)), change, step);
    if (wasFresh && m_shown != presentBasis())
        run();
}

/// The drawing opens beneath the table, so that both are in sight.
void AnalysisPage::lightElements(Id model, const QList<Id>& elements) {
    const bool needsDrawing = !elements.isEmpty() && (!m_drawing || m_drawing->model() != model);
    if (needsDrawing && nines::find(m_document.project().models, model)) {
        delete m_drawing;
        m_drawing = new CanvasPage(m_document, model);
        m_splitter->addWidget(m_drawing);
        m_splitter->setSizes({height(), height()});
        connect(m_drawing, &CanvasPage::openRequested, this, &AnalysisPage::openRequested);
        connect(m_drawing, &CanvasPage::statusMessage, this, &AnalysisPage::message);
    }
    if (!m_drawing)
        return;
    m_drawing->highlight(elements);
    // A new drawing has its size only once the event loop has laid it out.
    auto* view = &m_drawing->view();
    QTimer::singleShot(0, view, [view, elements] { view->bringIntoView(view->drawing().boundsOf(elements)); });
}

void AnalysisPage::apply(const QList<Assignment>& assignments) {
    const auto change = [&](Project& project) {
        for (const Assignment& assignment : assignments)
            assign(project, assignment);
    };
    if (m_document.edit(Tr::tr("Apply the row"), change))
        Q_EMIT message(Tr::tr("The values of that row are now in the project."));
}

void AnalysisPage::addOffered() {

    Id last = noId;
    m_document.edit(Tr::tr("Add to the project"), [&](Project& project) {
        last = addProducts(project, m_view->outcome());
        completeLayout(project);
    });
    Q_EMIT openRequested(last);
}

} // namespace nines
