#pragma once

#include "core/model/project.h"

// What it means to type on the drawing.
namespace nines::canvas {

/// The fields of an element in the order that Tab leads through them.
Fields typedFields(const Model& model, Id element);

/// The field that the text is meant for: a time or a rate that is typed for a probability is a failure.
const Field& fieldMeant(const Project& project, const Field& field, const QString& typed);

/// Sets a field from what was typed, and makes it apply: a failure rate turns a fixed probability into a life.
/// A time where a rate belongs becomes its inverse.
/// The name of another component makes the node a stand-in for it, and that of a model makes it the submodel.
/// Throws if the change is refused.
void applyTyped(Project& project, Id model, Id element, const Field& asked, const QString& typed);

/// The field that Enter leads to once `field` has been typed: one that the element cannot do without, or that has
/// just come to apply. Null if there is none.
const Field* fieldAfterEnter(const Model& before, const Model& after, Id element, const Field& field);

/// The names in a stored expression that are no parameter yet. Throws if it does not parse.
QStringList undefinedNames(const Project& project, const Model* owner, const QString& expression,
                           const QString& seen = {});

} // namespace nines::canvas
