#include "core/analysis/install.h"

#include "core/analysis/analysis.h"
#include "core/notations/registry.h"

namespace nines {

void installCatalogs() {
    setCatalog({builtInNotations(), [](const QString& kind) {
                    const Analysis* analysis = findAnalysis(kind);
                    return analysis ? &analysis->options : nullptr;
                }});
    setFitMethods([](const QString& kind) {
        const Analysis* analysis = findAnalysis(kind);
        return analysis ? analysis->fit : nullptr;
    });
}

} // namespace nines
