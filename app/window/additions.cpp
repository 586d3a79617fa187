#include "app/window/additions.h"

#include "core/analysis/additions.h"
#include "core/analysis/parameters.h"
#include "core/analysis/subjects.h"
#include "core/model/edits.h"
#include "core/model/notation.h"
#include "widgets/controls/caption.h"
#include "widgets/data/import.h"

#include <QApplication>
#include <QClipboard>
#include <QMenu>

namespace nines {
namespace {

Properties suggestedSettings(const Analysis& analysis, const Project& project, Id subject) {
    if (!analysis.suggest)
        return {};
    QList<Id> candidates;
    if (!analysis.needsInput)
        candidates << noId;
    if (find(project.models, subject) || find(project.dataSets, subject))
        candidates << subject;
    if (const Model* main = project.mainModel())
        candidates << main->id;
    for (const Model& model : project.models)
        candidates << model.id;
    for (const DataSet& data : project.dataSets)
        candidates << data.id;
    candidates << noId;
    for (const Id candidate : candidates) {
        if (const std::optional<Properties> settings = analysis.suggest(project, candidate))
            return *settings;
    }
    throw Error(Tr::tr("This project has nothing that “%1” applies to. %2")
                    .arg(Tr::tr(analysis.title), Tr::tr(analysis.summary)));
}

} // namespace

Additions::Additions(Document& document, QWidget* parent)
    : QObject(parent), m_document(document),
      m_menus{new QMenu(Tr::tr("Add a &model"), parent), new QMenu(Tr::tr("Add &data"), parent),
              new QMenu(Tr::tr("Add an &analysis"), parent)} {
    listModels();
    listData(parent);
    listAnalyses();
}

void Additions::addAnalysisOf(const Analysis& analysis, Id subject) {
    const Sight sight = m_document.sight();
    QString remark;
    offer([&](const Project& project) {
        SavedAnalysis saved{.name = Tr::tr(analysis.title),
                            .kind = analysis.id,
                            .settings = suggestedSettings(analysis, project, subject)};
        const Model* model = subjectOf(project, saved);
        if (!model)
            return saved;
        matchAspect(project, saved);
        const Properties general = saved.settings;
        if (!askAboutInstance(project, sight.uses, saved)) {
            remark = Tr::tr("This is about “%1” with the project's own values, not with those of “%2”.")
                         .arg(model->name, nameOf(project, sight.uses.last()));
        } else if (model->id != subject && find(project.models, subject)) {
            remark = Tr::tr("This does not suit “%1”, so it is about “%2”.")
                         .arg(find(project.models, subject)->name, model->name);
        }
        if (model != project.mainModel())
            saved.name += " (" + (saved.settings == general ? model->name : nameOf(project, sight.uses.last())) + ')';
        return saved;
    });
    if (!remark.isEmpty())
        Q_EMIT message(remark);
}

void Additions::addSensitivity(const QString& parameter) {
    const Sight sight = m_document.sight();
    offer([&](Project& project) {
        QList<Overriding> overridings = overridingsAlong(project, sight.uses);
        overridings.removeIf([&](const Overriding& overriding) { return overriding.binding.name != parameter; });
        const QString varied = overridings.isEmpty() ? parameter : nameOverridingValue(project, overridings.last());
        SavedAnalysis saved = sensitivityOf(project, varied, sight.outerModel());
        matchAspect(project, saved);
        return saved;
    });
}

void Additions::matchAspect(const Project& project, SavedAnalysis& saved) const {
    const Model* model = subjectOf(project, saved);
    if (!model)
        return;
    const Aspect aspect = m_document.viewpointOf(model->id).aspect;
    const Solution* solution = m_document.solution(model->id);
    if (aspect == Aspect::Reliability ||
        (aspect == Aspect::Usual && (lacksRepair(project, *model) || (solution && solution->survival))))
        askForReliability(project, saved);
}

void Additions::listModels() {
    for (const Notation* notation : notations()) {
        const Notation::Description& about = notation->description();
        m_menus.models->addAction(themedIcon(about.id), Tr::tr(about.title), this, [this, &about] {
            Id model = noId;
            m_document.edit(Tr::tr("Add a model"), [&](Project& project) { model = addModel(project, about.id).id; });
            Q_EMIT added(model);
        });
    }
}

void Additions::listData(QWidget* parent) {
    m_menus.data->addAction(themedIcon("open"), Tr::tr("From files…"), this,
                            [this, parent] { Q_EMIT added(importDataFiles(m_document, {}, parent)); });
    m_menus.data->addAction(themedIcon("copy"), Tr::tr("From the clipboard…"), this, [this, parent] {
        Q_EMIT added(importDataText(m_document, QApplication::clipboard()->text(), parent));
    });
    m_menus.data->addAction(themedIcon("data"), Tr::tr("An empty table"), this,
                            [this] { Q_EMIT added(addEmptyDataSet(m_document)); });
}

/// The first group, which suits every model, is in the menu itself.
void Additions::listAnalyses() {
    for (const AnalysisGroup& group : analysisGroups()) {
        const bool isFirst = &group == &analysisGroups().front();
        QMenu* menu = isFirst ? m_menus.analyses : m_menus.analyses->addMenu(Tr::tr(group.title));
        menu->setToolTipsVisible(true);
        for (const Analysis* analysis : group.analyses) {
            QAction* action = menu->addAction(Tr::tr(analysis->title), this, [this, analysis] {
                const Id selected = m_document.selection().item;
                addAnalysisOf(*analysis,
                              find(m_document.project().dataSets, selected) ? selected : m_document.sight().model);
            });
            action->setToolTip(plainTip(Tr::tr(analysis->summary)));
        }
        if (isFirst)
            menu->addSeparator();
    }
}

void Additions::offer(const std::function<SavedAnalysis(Project&)>& make) {
    Id item = noId;
    m_document.edit(Tr::tr("Add an analysis"),
                    [&](Project& project) { item = findOrAddAnalysis(project, make(project)); });
    Q_EMIT added(item);
}

} // namespace nines
