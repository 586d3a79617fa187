#include "widgets/document/meaning.h"

#include "core/analysis/analysis.h"

#include <algorithm>

namespace nines {
namespace {

/// Analyses count only where they are fits, whose estimates may be parameters.
QList<SavedAnalysis> fitsOf(const Project& project) {
    QList<SavedAnalysis> fits = project.analyses;
    fits.removeIf([](const SavedAnalysis& saved) { return !isFit(saved); });
    for (SavedAnalysis& fit : fits)
        fit.style.clear();
    return fits;
}

} // namespace

bool sameMeaning(const QList<Model>& a, const QList<Model>& b) {
    return std::ranges::equal(a, b, [](const Model& x, const Model& y) { return sameMeaning(x, y); });
}

bool sameMeaning(const Project& a, const Project& b) {
    return a.properties == b.properties && a.parameters == b.parameters && a.dataSets == b.dataSets &&
           a.measures == b.measures && a.scenarios == b.scenarios && sameMeaning(a.models, b.models) &&
           fitsOf(a) == fitsOf(b);
}

} // namespace nines
