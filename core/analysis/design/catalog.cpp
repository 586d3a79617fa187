#include "core/analysis/catalog.h"

#include "core/analysis/design/comparisons.h"
#include "core/analysis/design/ranking.h"
#include "core/analysis/design/sensitivity.h"
#include "core/analysis/design/uncertainty.h"
#include "core/analysis/solve.h"

namespace nines {

AnalysisGroup designAnalyses() {
    using namespace design;
    return {Tr::mark("Design"),
            {&solveAnalysis(), &sweepAnalysis(), &criticalAnalysis(), &rankAnalysis(), &marginsAnalysis(),
             &familyAnalysis(), &mapAnalysis(), &scenariosAnalysis(), &uncertaintyAnalysis()}};
}

} // namespace nines
