#include "core/analysis/catalog.h"

namespace nines {

AnalysisGroup logicAnalyses() {
    return {Tr::mark("Trees and block diagrams"), {}};
}

} // namespace nines
