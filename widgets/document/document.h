#pragma once

#include "core/analysis/solve.h"
#include "core/model/project.h"

#include <QObject>
#include <QUndoStack>

#include <functional>
#include <optional>

namespace nines {

/// What the inspector shows: the project, one of its items, or elements of a model.
struct Selection {
    Id item = noId;
    QList<Id> elements;

    bool operator==(const Selection&) const = default;
};

/// The model that the user is looking at, and the blocks that they went through to it.
struct Sight {
    Id model = noId;
    Uses uses;

    Id outerModel() const { return uses.isEmpty() ? model : uses.first().model; }
    bool operator==(const Sight&) const = default;
};

/// The project being edited, with its undo history, selection, problems and latest results.
/// Views change it only through `edit`, and follow it only through its signals.
class Document : public QObject {
    Q_OBJECT

public:
    explicit Document(Project project = {}, QObject* parent = nullptr);
    ~Document() override;

    /// Pointers into it last only until the next edit.
    const Project& project() const { return m_project; }
    QUndoStack& undoStack() { return m_undoStack; }
    /// Rises whenever the meaning of the project may have changed. Moving things about leaves it as it is.
    int revision() const { return m_revision; }

    enum class Step { New, JoinPrevious };
    /// Applies `change` to a copy and makes that one undo step, or a part of the previous one. If it throws an
    /// `Error`, nothing changes, `refused` says why, and the result is false. A change to no effect adds no step.
    bool edit(const QString& title, const std::function<void(Project&)>& change, Step step = Step::New);
    /// Makes exactly this the project, as one undo step.
    void replace(const QString& title, Project project);
    /// What the project would be after the edits that `commands` makes. None of them happens, and nothing is signalled.
    Project rehearse(const std::function<void()>& commands);

    const Selection& selection() const { return m_selection; }
    void select(const Selection& selection);

    const std::vector<Problem>& problems() const { return m_problems; }
    void setProblems(std::vector<Problem> problems);

    const Sight& sight() const { return m_sight; }
    void setSight(const Sight& sight);
    /// It holds for the submodels that are seen through that model, too.
    void setAspect(Id model, Aspect aspect);
    /// The instance in sight, for that model, and otherwise the model by itself.
    Viewpoint viewpointOf(Id model) const;

    /// The latest solution of a model from its present viewpoint, or null.
    const Solution* solution(Id model) const;
    bool isStale(Id model) const;
    /// `revision` is that of the project when the solve began.
    void setSolution(Solution solution, int revision);

Q_SIGNALS:
    void changed(const nines::Project& before);
    /// Follows `changed` when a step is undone or redone. `item` is the one that was selected when it was made.
    void stepped(const QString& title, bool isUndone, const nines::Project& before, nines::Id item);
    void refused(const QString& reason);
    void selectionChanged();
    void sightChanged();
    void problemsChanged();
    void solutionChanged(nines::Id model);

private:
    class Change;
    struct Solved {
        Solution solution;
        int revision = -1;
    };

    void replaceProject(const Project& project);
    const Solved* solved(Id model) const;

    Project m_project;
    std::optional<Project> m_rehearsal;
    int m_revision = 0;
    Selection m_selection;
    std::vector<Problem> m_problems;
    Sight m_sight;
    QHash<Id, Aspect> m_aspects;
    QMultiHash<Id, Solved> m_solutions; ///< one for each viewpoint
    QUndoStack m_undoStack;
};

} // namespace nines
