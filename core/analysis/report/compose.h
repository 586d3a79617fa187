#pragma once

#include "core/analysis/report/study_results.h"
#include "core/presentation/report.h"

namespace nines {

/// The report of a project, from the results that `solveStudy` gave for it. A section that failed says why.
Report composeReport(const Project& project, const StudyResults& results);

} // namespace nines
