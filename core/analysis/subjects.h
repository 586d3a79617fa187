#pragma once

#include "core/analysis/instances.h"

// Which model an analysis is about, and what is worth asking of a model.
namespace nines {

/// The model that the analysis names, or that its first measure asks about. Null if it is about none.
const Model* subjectOf(const Project& project, const SavedAnalysis& saved);
/// The first model that the expression asks about, or null.
const Model* subjectOf(const Project& project, const QString& measure);

/// Whether the drawing shows parts that fail in time and none that is repaired. A net's drawing does not tell.
bool lacksRepair(const Project& project, const Model& model);

/// Turns the availabilities among the analysis's measures into reliabilities, at the mission time.
void askForReliability(const Project& project, SavedAnalysis& saved);
/// Makes the analysis of a submodel one of this instance of it, where a measure can name that. Returns whether the
/// analysis now sees the instance's values.
bool askAboutInstance(const Project& project, const Uses& uses, SavedAnalysis& saved);

/// A measure in words, or a heading over several.
struct MeasureChoice {
    QString words;
    QString expression;
    std::vector<MeasureChoice> choices;
};
/// What can be asked of the model, in groups. With `overTime`, as functions of the time `t`.
std::vector<std::vector<MeasureChoice>> measureChoices(const Project& project, const Model& model, bool overTime);

} // namespace nines
