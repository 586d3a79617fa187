#include "core/analysis/catalog.h"

#include "core/analysis/structural/analyses.h"

namespace nines {

AnalysisGroup logicAnalyses() {
    using namespace logic;
    return {Tr::mark("Trees and block diagrams"),
            {&cutSetsAnalysis(), &pathSetsAnalysis(), &importanceAnalysis(), &duplicationAnalysis(),
             &equivalentAnalysis()}};
}

} // namespace nines
