#include "core/analysis/catalog.h"

namespace nines {

AnalysisGroup markovAnalyses() {
    return {Tr::mark("Chains and nets"), {}};
}

} // namespace nines
