#pragma once

#include "core/analysis/report/study_results.h"

// The tables that a report adds to those of the analyses. One that has nothing to say has no rows.
namespace nines {

Table parametersTable(const Project& project, const StudyResults& results);
/// Those found by the included analyses, beside the nominal values.
Table criticalValuesTable(const Project& project, const StudyResults& results);
/// The settings of each named element, which a drawing shows only in part.
Table elementsTable(const Model& model);
Table dataSummaryTable(const DataSet& data);

/// An outcome, and the section that shows it.
struct SectionOutcome {
    Label section;
    const Outcome* outcome;
};
/// One row for each method of each section, with the largest error among its results.
Table methodsTable(const std::vector<SectionOutcome>& sources);

/// "Rate: λ; Servers: 2" for the fields that are set and apply. Names and prose are left out.
Label settingsText(const Fields& fields, const Properties& properties);

/// A name or a note, in which a Greek letter keeps its subscript: "Sensitivity to λ_DCK".
Label titleText(const QString& title);

} // namespace nines
