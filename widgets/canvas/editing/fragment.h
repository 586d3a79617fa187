#pragma once

#include "core/model/project.h"

// A fragment is a project whose first model is a piece of a drawing, and whose other items are all that it needs.
namespace nines::canvas {

/// The nodes and the edges between them, with the parameters, submodels, fits and data that they use.
Project fragmentOf(const Project& project, const Model& model, const QList<Id>& nodes);

/// What to do where the project has a different item under the name of one of the fragment's.
enum class Namesakes { UseExisting, Rename };

/// Adds the fragment's other items to the project. Its own expressions follow any that must be renamed.
void mergeNeeds(Project& project, Project& fragment, Namesakes namesakes);

/// Adds the piece to a model, under names that are free there, and returns the new elements.
/// Throws if it is of another notation.
QList<Id> insertPiece(Model& model, Project fragment, QPointF offset);

} // namespace nines::canvas
