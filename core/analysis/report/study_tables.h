#pragma once

#include "core/analysis/report/study_results.h"

// The tables that a report adds to those of the analyses. One that has nothing to say has no rows.
namespace nines {

Table parametersTable(const Project& project, const StudyResults& results);
/// Those found by the included analyses, beside the nominal values.
Table criticalValuesTable(const Project& project, const StudyResults& results);
Table dataSummaryTable(const DataSet& data);
/// The same in sentences, for data of few columns.
Label dataSummaryText(const DataSet& data);
/// A sentence for each of a few results.
Label resultsText(const Project& project, const std::vector<Result>& results);

/// An outcome, and the section that shows it.
struct SectionOutcome {
    Label section;
    const Outcome* outcome;
};
/// One row for each method of each section, with the largest error among its results.
Table methodsTable(const std::vector<SectionOutcome>& sources);

} // namespace nines
