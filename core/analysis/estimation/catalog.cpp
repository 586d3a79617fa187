#include "core/analysis/catalog.h"

namespace nines {

AnalysisGroup estimationAnalyses() {
    return {Tr::mark("Data"), {}};
}

} // namespace nines
