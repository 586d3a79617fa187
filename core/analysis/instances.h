#pragma once

#include "core/model/project.h"

// One model serves many blocks, and each may override some of its parameters.
namespace nines {

class Scope;

/// A block or an event that is described by another model.
struct Use {
    Id model = noId; ///< that holds it
    Id node = noId;

    bool operator==(const Use&) const = default;
};
/// The way from an outer model into one instance of a submodel, outermost first.
using Uses = QList<Use>;

/// Null if the node is gone, or has no submodel now.
const Model* submodelOf(const Project& project, const Use& use);
QString nameOf(const Project& project, const Use& use);

/// A parameter that a use gives another value.
struct Overriding {
    Use use;
    Binding binding; ///< with the parameter's name as the project spells it
};
/// In the order in which they take effect, so the last of a name counts.
QList<Overriding> overridingsAlong(const Project& project, const Uses& uses);
/// The parameters as that instance sees them.
Scope scopeWithin(const Scope& scope, const Uses& uses);
/// The project's parameters, with the overriding expressions in the place of their own. For display.
QList<Parameter> parametersWithin(const Project& project, const Uses& uses);

/// An empty expression removes the override.
void setOverride(Project& project, const Use& use, const Binding& binding);
/// Makes an overriding value a parameter of its own, such as mu_N4, unless it is one. Returns that parameter.
QString nameOverridingValue(Project& project, const Overriding& overriding);

} // namespace nines
