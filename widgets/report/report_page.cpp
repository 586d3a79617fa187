#include "widgets/report/report_page.h"

#include "core/analysis/bar_chart.h"
#include "core/analysis/report/compose.h"
#include "core/analysis/report/sections.h"
#include "widgets/document/document.h"
#include "widgets/export/background_export.h"
#include "widgets/export/export_file.h"
#include "widgets/export/gui_thread.h"
#include "widgets/look/icons.h"
#include "widgets/report/page_preview.h"
#include "widgets/report/report_export.h"
#include "widgets/report/section_editor.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>

#include <set>
#include <utility>

namespace nines {
namespace {

Project withoutWording(Project project) {
    project.report.clear();
    project.properties.set(study::title, "").set(study::author, "").set(study::notes, "");
    return project;
}

std::set<std::pair<QString, Id>> includedItems(const Project& project) {
    std::set<std::pair<QString, Id>> items;
    for (const ReportSection& section : reportSections(project)) {
        if (section.included)
            items.emplace(section.kind, section.item);
    }
    return items;
}

QString withCaveat(const QString& status, bool isComplete) {
    return isComplete ? status : status + ' ' + Tr::tr("Some results could not be computed; the report says why.");
}

} // namespace

ReportPage::ReportPage(Document& document, QWidget* parent)
    : QWidget(parent), m_document(document), m_preview(new PagePreview), m_status(new QLabel),
      m_progress(new QProgressBar), m_revision(document.revision()) {
    auto* editor = new SectionEditor(document);
    editor->setFixedWidth(17 * fontMetrics().height());
    auto* exportButton = new QPushButton(themedIcon("export"), Tr::tr("Export the report…"));
    exportButton->setToolTip(Tr::tr("Write the report as PDF, DOCX, HTML or LaTeX"));
    m_status->setTextFormat(Qt::PlainText);
    m_status->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_progress->setTextVisible(false);
    m_progress->setFixedSize(120, 8);
    m_progress->hide();

    auto* bar = new QHBoxLayout;
    bar->addWidget(m_status, 1);
    bar->addWidget(m_progress);
    bar->addWidget(exportButton);
    auto* right = new QVBoxLayout;
    right->addLayout(bar);
    right->addWidget(m_preview, 1);
    auto* layout = new QHBoxLayout(this);
    layout->addWidget(editor);
    layout->addLayout(right, 1);

    m_pause.setSingleShot(true);
    m_pause.setInterval(300);
    connect(&m_pause, &QTimer::timeout, this, &ReportPage::refresh);
    connect(&document, &Document::changed, this, &ReportPage::followChange);
    connect(exportButton, &QPushButton::clicked, this, &ReportPage::exportReport);
    connect(editor, &SectionEditor::sectionChosen, this,
            [this](const QString& title) { m_preview->scrollToHeading(title); });
    for (const BackgroundTask* task : {&m_solving, &m_setting}) {
        connect(task, &BackgroundTask::runningChanged, m_progress, &QWidget::hide);
        connect(task, &BackgroundTask::progressed, this, [this](const QString& activity, double fraction) {
            m_status->setText(activity);
            m_progress->setValue(qRound(100 * fraction));
            m_progress->show();
        });
        connect(task, &BackgroundTask::failed, this, [this](const Error& error) {
            m_isSolving = false;
            m_status->setText(error.message());
        });
    }
    keepFontsForWorkers();
}

void ReportPage::exportReport() {
    QList<FileType> types;
    for (const ReportFormat& format : reportFormats())
        types << FileType{format.extension, Tr::tr(format.title)};
    const QString title = m_document.project().properties.text(study::title);
    const QString path =
        askExportPath(this, Tr::tr("Export the report"), title.isEmpty() ? Tr::tr("Report") : title, types);
    if (path.isEmpty())
        return;
    const auto isComplete = std::make_shared<bool>();
    exportInBackground(
        this, path,
        [project = m_document.project(), known = m_results, path, isComplete](const Job& job) {
            *isComplete = writeReport(project, path, job, known).isEmpty();
        },
        [this, path, isComplete] {
            m_status->setText(withCaveat(Tr::tr("Written to %1.").arg(QFileInfo(path).fileName()), *isComplete));
        });
}

void ReportPage::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    if (!m_isCurrent)
        refresh();
}

void ReportPage::followChange(const Project& before) {
    const Project& project = m_document.project();
    const bool isNewRevision = std::exchange(m_revision, m_document.revision()) != m_document.revision();
    const bool changesAll = isNewRevision && withoutWording(before) != withoutWording(project);
    if (changesAll)
        m_results = {};
    const bool changesCharts = studiedParameters(before) != studiedParameters(project);
    for (const SavedAnalysis& saved : before.analyses) {
        if (changesCharts || !project.analyses.contains(saved))
            m_results.outcomes.erase(saved.id);
    }
    if (changesAll || before.analyses != project.analyses || includedItems(before) != includedItems(project)) {
        m_preview->setStale(true);
        m_isSolving = false;
        m_solving.cancel();
    }
    m_isCurrent = false;
    m_setting.cancel();
    if (isVisible())
        m_pause.start();
}

void ReportPage::refresh() {
    m_pause.stop();
    if (std::exchange(m_isSolving, true))
        return;
    m_solving.start(
        [project = m_document.project(), known = m_results](const Job& job) { return solveStudy(project, job, known); },
        [this](const StudyResults& results) {
            if (!std::exchange(m_isSolving, false))
                return;
            m_results = results;
            m_isCurrent = true;
            setPages();
        });
}

void ReportPage::setPages() {
    m_setting.start(
        [project = m_document.project(), results = m_results](const Job& job) {
            const IllustratedReport report(composeReport(project, results), job);
            return std::pair(paginate(report, job), report.report().failures.isEmpty());
        },
        [this](const std::pair<std::vector<Page>, bool>& set) {
            if (!m_isCurrent)
                return;
            m_preview->setPages(set.first);
            m_preview->setStale(false);
            m_status->setText(
                withCaveat(Tr::tr("The %1-page report is up to date.").arg(set.first.size()), set.second));
        });
}

} // namespace nines
