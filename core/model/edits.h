#pragma once

#include "core/model/project.h"

// Changes that keep a project consistent. One that is refused throws an `Error` that says why.
namespace nines {

/// Each gets the next id, and a number after its name if that is taken. An empty model name is the notation's own.
Model& addModel(Project& project, const QString& notation, const QString& name = {});
DataSet& addDataSet(Project& project, DataSet dataSet);
SavedAnalysis& addAnalysis(Project& project, SavedAnalysis analysis);
void addParameter(Project& project, Parameter parameter);
/// Removes a model, a data set or an analysis. What referred to it shows up in the problem list.
void removeItem(Project& project, Id item);

/// Adds a node with the next free name of its kind.
Id addNode(Model& model, const QString& kind, QPointF position);
/// Adds the edge that the notation wants between the two.
Id connectNodes(Model& model, Id from, Id to, const QString& wantedKind = {});
/// Turns a node into another kind, with the properties that both have.
void changeKind(Model& model, Id node, const QString& kind);

/// Sets a property of a node, of an edge, or, with `noId`, of the model. A new name reaches all that use the old one.
void setProperty(Project& project, Id model, Id element, const Field& field, const Properties::Value& value);

/// Both rewrite every expression and setting that uses the old name. An item is a model, a data set or an analysis.
void renameParameter(Project& project, const QString& from, const QString& to);
void renameItem(Project& project, Id item, const QString& name);

/// Gives a parameter a new expression, as `--set` does. The parameter must exist.
void setParameter(Project& project, const QString& name, const QString& expression);

} // namespace nines
