#include "core/analysis/catalog.h"

#include "core/analysis/estimation/analyses.h"

namespace nines {

AnalysisGroup estimationAnalyses() {
    return {Tr::mark("Data"),
            {&estimation::lifeAnalysis(), &estimation::growthAnalysis(), &estimation::growthSimulationAnalysis()}};
}

} // namespace nines
