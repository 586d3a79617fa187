#include "core/analysis/catalog.h"

#include "core/analysis/design/comparisons.h"
#include "core/analysis/design/downtime_causes.h"
#include "core/analysis/design/ranking.h"
#include "core/analysis/design/redundancy.h"
#include "core/analysis/design/sensitivity.h"
#include "core/analysis/design/uncertainty.h"
#include "core/analysis/solve.h"

namespace nines {

AnalysisGroup designAnalyses() {
    using namespace design;
    return {Tr::mark("Design"),
            {&solveAnalysis(), &sweepAnalysis(), &criticalAnalysis(), &optimizeAnalysis(), &rankAnalysis(),
             &marginsAnalysis(), &causesAnalysis(), &familyAnalysis(), &mapAnalysis(), &scenariosAnalysis(),
             &uncertaintyAnalysis()}};
}

} // namespace nines
