#include "core/analysis/catalog.h"

#include "core/analysis/markov/analyses.h"

namespace nines {

AnalysisGroup markovAnalyses() {
    return {Tr::mark("Time and states"),
            {&curveAnalysis(), &statesAnalysis(), &generatorAnalysis(), &tokensAnalysis(), &netStructureAnalysis(),
             &reachabilityAnalysis()}};
}

} // namespace nines
