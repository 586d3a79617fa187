#include "core/analysis/catalog.h"

namespace nines {

AnalysisGroup designAnalyses() {
    return {Tr::mark("Design"), {}};
}

} // namespace nines
