#pragma once

#include "core/model/project.h"

// Giving work to a crew, and taking it away.
namespace nines::canvas {

/// Something in a model that a crew could do: a component's repair, or a timed transition.
struct Work {
    Id model;
    Id element;
    QString title;
    QString crew;  ///< that does it now, if any
    bool isRepair; ///< for a transition, a guess
};

/// All that a crew of that name could do in the submodels of these components, at any depth.
QList<Work> workBelow(const Project& project, const Model& model, const QList<Id>& components, const QString& crew);

/// An empty name leaves the work to nobody, so that it never waits.
void assignWork(Project& project, Id model, Id element, const QString& crew);

/// To be called before the model's crew of that name is deleted: what no other crew of that name would take over is
/// left to nobody.
void releaseWork(Project& project, Id model, const QString& crew);

} // namespace nines::canvas
