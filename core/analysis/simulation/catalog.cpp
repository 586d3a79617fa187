#include "core/analysis/catalog.h"

namespace nines {

AnalysisGroup simulationAnalyses() {
    return {Tr::mark("Simulation"), {}};
}

} // namespace nines
