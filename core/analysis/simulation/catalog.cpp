#include "core/analysis/catalog.h"

#include "core/analysis/simulation/analyses.h"

namespace nines {

AnalysisGroup simulationAnalyses() {
    return {
        Tr::mark("Simulation"),
        {&simulateAnalysis(), &crossCheckAnalysis(), &bandsAnalysis(), &ergodicityAnalysis(), &randomTreeAnalysis()}};
}

} // namespace nines
