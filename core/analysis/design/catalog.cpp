#include "core/analysis/catalog.h"

#include "core/analysis/solve.h"

namespace nines {

AnalysisGroup designAnalyses() {
    return {Tr::mark("Design"), {&solveAnalysis()}};
}

} // namespace nines
