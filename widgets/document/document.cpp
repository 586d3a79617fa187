#include "widgets/document/document.h"

#include "core/model/usage.h"
#include "widgets/document/meaning.h"

#include <QScopedValueRollback>

namespace nines {
namespace {

/// The first model that has the main one as a submodel, or null.
const Model* userOfMainModel(const Project& project) {
    const Model* main = project.mainModel();
    for (const Model& model : project.models) {
        bool usesMain = false;
        if (main && &model != main) {
            forEachField(model, [&](Id, const Field& field, const Properties& properties) {
                usesMain |= field.type == Field::Type::Model && properties.text(field) == main->name &&
                            properties.applies(field);
            });
        }
        if (usesMain)
            return &model;
    }
    return nullptr;
}

/// People draw the parts first. When the main model becomes a part of another, that one is what the study is about.
void followOutermostModel(const Project& before, Project& after) {
    if (after.properties != before.properties || sameMeaning(before.models, after.models))
        return;
    if (const Model* user = userOfMainModel(after); user && !userOfMainModel(before))
        after.properties.set(study::mainModel, user->name);
}

Selection survivingPart(Selection selection, const Project& project) {
    if (const Model* model = find(project.models, selection.item)) {
        selection.elements.removeIf([&](Id id) { return !model->diagram.node(id) && !model->diagram.edge(id); });
        return selection;
    }
    return find(project.dataSets, selection.item) || find(project.analyses, selection.item) ? selection : Selection();
}

} // namespace

/// The only undo command: the project before and after. The two share all that the edit left alone.
class Document::Change final : public QUndoCommand {
public:
    Change(Document& document, const QString& title, Project after, Step step)
        : QUndoCommand(title), m_document(document), m_before(document.project()), m_after(std::move(after)),
          m_step(step), m_item(document.selection().item) {}

    void undo() override {
        m_wasUndone = true;
        m_document.replaceProject(m_before);
        Q_EMIT m_document.stepped(text(), true, m_after, m_item);
    }

    void redo() override {
        m_document.replaceProject(m_after);
        if (m_wasUndone)
            Q_EMIT m_document.stepped(text(), false, m_before, m_item);
    }

    int id() const override { return 0; }

    bool mergeWith(const QUndoCommand* command) override {
        const auto& next = static_cast<const Change&>(*command);
        if (next.m_step != Step::JoinPrevious)
            return false;
        m_after = next.m_after;
        setObsolete(m_after == m_before);
        return true;
    }

private:
    Document& m_document;
    Project m_before;
    Project m_after;
    Step m_step;
    Id m_item;
    bool m_wasUndone = false;
};

Document::Document(Project project, QObject* parent) : QObject(parent), m_project(std::move(project)) {}

Document::~Document() {
    // The stack signals as it empties, when its listeners may be half destroyed.
    m_undoStack.disconnect();
}

bool Document::edit(const QString& title, const std::function<void(Project&)>& change, Step step) {
    Project edited = m_rehearsal.value_or(m_project);
    try {
        change(edited);
        followOutermostModel(m_project, edited);
    } catch (const Error& error) {
        if (!m_rehearsal)
            Q_EMIT refused(error.message());
        return false;
    }
    if (m_rehearsal)
        m_rehearsal = edited;
    else if (edited != m_project)
        m_undoStack.push(new Change(*this, title, std::move(edited), step));
    return true;
}

void Document::replace(const QString& title, Project project) {
    if (project != m_project)
        m_undoStack.push(new Change(*this, title, std::move(project), Step::New));
}

Project Document::rehearse(const std::function<void()>& commands) {
    const QScopedValueRollback<std::optional<Project>> rehearsing(m_rehearsal, m_project);
    try {
        commands();
    } catch (const Error&) {
        return m_project;
    }
    return *m_rehearsal;
}

void Document::replaceProject(const Project& project) {
    const Project before = std::exchange(m_project, project);
    if (!sameMeaning(before, m_project))
        ++m_revision;
    m_solutions.removeIf([&](const auto& entry) { return !find(project.models, entry.key()); });
    m_aspects.removeIf([&](const auto& entry) { return !find(project.models, entry.key()); });
    const Selection selected = std::exchange(m_selection, survivingPart(m_selection, m_project));
    Q_EMIT changed(before);
    if (selected != m_selection)
        Q_EMIT selectionChanged();
}

void Document::select(const Selection& selection) {
    if (std::exchange(m_selection, survivingPart(selection, m_project)) != m_selection)
        Q_EMIT selectionChanged();
}

void Document::setProblems(std::vector<Problem> problems) {
    if (std::exchange(m_problems, std::move(problems)) != m_problems)
        Q_EMIT problemsChanged();
}

void Document::setSight(const Sight& sight) {
    const Sight before = std::exchange(m_sight, sight);
    if (before == m_sight)
        return;
    Q_EMIT sightChanged();
    if (!before.uses.isEmpty())
        Q_EMIT solutionChanged(before.model);
    if (!m_sight.uses.isEmpty())
        Q_EMIT solutionChanged(m_sight.model);
}

void Document::setAspect(Id model, Aspect aspect) {
    if (std::exchange(m_aspects[model], aspect) == aspect)
        return;
    Q_EMIT sightChanged();
    Q_EMIT solutionChanged(model);
    if (m_sight.model != model)
        Q_EMIT solutionChanged(m_sight.model);
}

Viewpoint Document::viewpointOf(Id model) const {
    if (model == m_sight.model)
        return {.uses = m_sight.uses, .aspect = m_aspects.value(m_sight.outerModel())};
    return {.aspect = m_aspects.value(model)};
}

const Document::Solved* Document::solved(Id model) const {
    const Viewpoint viewpoint = viewpointOf(model);
    const auto [first, last] = m_solutions.equal_range(model);
    const auto found = std::find_if(first, last, [&](const Solved& s) { return s.solution.viewpoint == viewpoint; });
    return found == last ? nullptr : &*found;
}

const Solution* Document::solution(Id model) const {
    const Solved* latest = solved(model);
    return latest ? &latest->solution : nullptr;
}

bool Document::isStale(Id model) const {
    const Solved* latest = solved(model);
    return !latest || latest->revision != m_revision;
}

void Document::setSolution(Solution solution, int revision) {
    const Id model = solution.model;
    m_solutions.removeIf([&](const auto& entry) {
        const Solved& old = entry.value();
        return entry.key() == model && (old.solution.viewpoint == solution.viewpoint || old.revision != revision);
    });
    m_solutions.insert(model, {std::move(solution), revision});
    Q_EMIT solutionChanged(model);
}

} // namespace nines
