#include "app/window/files/export_menu.h"

#include "app/window/files/file_controller.h"
#include "app/window/files/file_dialogs.h"
#include "app/window/pages/analysis_page.h"
#include "app/window/pages/model_page.h"
#include "app/window/pages/page_tabs.h"
#include "app/window/workspace.h"
#include "core/io/project/project_file.h"
#include "core/presentation/cells.h"
#include "core/presentation/style.h"
#include "core/presentation/styling.h"
#include "core/storage/files.h"
#include "widgets/canvas/print/diagram_dialog.h"
#include "widgets/canvas/print/sheets.h"
#include "widgets/charts/figure_picture.h"
#include "widgets/controls/messages.h"
#include "widgets/export/picture_dialog.h"
#include "widgets/look/icons.h"
#include "widgets/panels/project_tree.h"
#include "widgets/report/report_page.h"
#include "widgets/results/outcome_view.h"
#include "widgets/results/table_view.h"

#include <QFileInfo>

namespace nines {

ExportMenu::ExportMenu(Workspace& workspace, QWidget* parent)
    : QMenu(Tr::tr("&Export"), parent), m_workspace(workspace) {
    setIcon(themedIcon("export"));
    addAction(Tr::tr("&Diagram or figure…"), Qt::CTRL | Qt::Key_E, this, [this] {
        commitTyping();
        if (m_workspace.pages().current<ModelPage>())
            exportDiagram(m_workspace.document(), model()->id, freshResults(), &m_workspace);
        else
            withPicture([this](const Picture& shown) { exportPicture(shown, &m_workspace); });
    });
    addAction(Tr::tr("Diagram or figure to the &clipboard"), Qt::CTRL | Qt::SHIFT | Qt::Key_C, this, [this] {
        withPicture([this](const Picture& shown) {
            copyPicture(shown);
            m_workspace.say(Tr::tr("The picture is on the clipboard."));
        });
    });
    addAction(Tr::tr("&Table…"), this, [this] {
        if (const std::optional<Table> shown = table())
            exportTable(*shown, &m_workspace);
        else
            m_workspace.say(Tr::tr("There is no table of results on this page."));
    });
    addAction(Tr::tr("&Report…"), Qt::CTRL | Qt::Key_P, this, [this] {
        commitTyping();
        static_cast<ReportPage*>(m_workspace.pages().open(reportItem))->exportReport();
    });
    addSeparator();
    for (const Format* format : formats()) {
        if (format->write && format != &projectArchiveFormat() && format != &projectJsonFormat())
            addAction(Tr::tr(format->title) + "…", this, [this, format] { exportModel(*format); });
    }
    connect(&m_task, &BackgroundTask::progressed, &workspace, &Workspace::say);
    connect(&m_task, &BackgroundTask::failed, this, [this](const Error& error) {
        showFailure(&m_workspace, Tr::tr("The model was not exported."), error.message());
    });
}

const Model* ExportMenu::model() const {
    const Project& project = m_workspace.document().project();
    const Model* shown = nines::find(project.models, m_workspace.pages().currentItem());
    return shown ? shown : project.mainModel();
}

const Solution* ExportMenu::freshSolution() const {
    const Id shown = m_workspace.pages().currentItem();
    return m_workspace.document().isStale(shown) ? nullptr : m_workspace.document().solution(shown);
}

std::vector<Annotation> ExportMenu::freshResults() const {
    return freshSolution() ? freshSolution()->annotations : std::vector<Annotation>();
}

Picture ExportMenu::wholeDiagram() const {
    const Project& project = m_workspace.document().project();
    const StyleSettings style = layered(project.style, model()->style);
    PageStyle page = pageStyleOf(style);
    page.width.reset();
    const bool showsResults = style.value("results") != u"no";
    Project inSight = project;
    inSight.parameters = parametersWithin(project, m_workspace.document().viewpointOf(model()->id).uses);
    return sheetsOf(*model(), showsResults ? freshResults() : std::vector<Annotation>(), inSight, page).front();
}

std::optional<Table> ExportMenu::table() const {
    const auto* page = m_workspace.pages().current<AnalysisPage>();
    if (page && page->view().currentTable())
        return *page->view().currentTable();
    const Outcome* outcome = page ? &page->view().outcome() : freshSolution() ? &freshSolution()->outcome : nullptr;
    if (!outcome || outcome->results.empty())
        return {};
    return styled(resultsTable(outcome->results), m_workspace.document().project());
}

void ExportMenu::withPicture(const std::function<void(const Picture&)>& use) {
    commitTyping();
    const auto* page = m_workspace.pages().current<AnalysisPage>();
    if (page && page->view().currentFigure())
        use(pictureOf(*page->view().currentFigure()));
    else if (m_workspace.pages().current<ModelPage>())
        use(wholeDiagram());
    else
        m_workspace.say(Tr::tr("There is no diagram or figure on this page."));
}

void ExportMenu::exportModel(const Format& format) {
    commitTyping();
    if (!model()) {
        m_workspace.say(Tr::tr("The project has no model yet."));
        return;
    }
    const QString path =
        askPathToWrite(&m_workspace, Tr::tr("Export “%1”").arg(model()->name), model()->name, {&format});
    if (path.isEmpty())
        return;
    const auto work = [project = m_workspace.document().project(), id = model()->id, &format, path](const Job& job) {
        const Exported exported = format.write(project, *nines::find(project.models, id), job);
        writeFile(path, exported.bytes);
        return exported.summary;
    };
    m_task.start(work, [this, path](const QStringList& summary) {
        m_workspace.say(Tr::tr("Exported to %1").arg(QFileInfo(path).fileName()));
        if (!summary.isEmpty())
            showRemarks(&m_workspace, Tr::tr("The model was exported, with these remarks."), summary);
    });
}

} // namespace nines
