#include "widgets/document/meaning.h"

#include "core/analysis/analysis.h"

#include <algorithm>

namespace nines {
namespace {

template <class Element>
bool sameElements(const QList<Element>& a, const QList<Element>& b) {
    return a.isSharedWith(b) ||
           std::ranges::equal(a, b, [](const Element& x, const Element& y) { return sameMeaning(x, y); });
}

/// Analyses count only where they are fits, whose estimates may be parameters.
QList<SavedAnalysis> fitsOf(const Project& project) {
    QList<SavedAnalysis> fits = project.analyses;
    fits.removeIf([](const SavedAnalysis& saved) { return !isFit(saved); });
    for (SavedAnalysis& fit : fits)
        fit.style.clear();
    return fits;
}

} // namespace

bool sameMeaning(const Node& a, const Node& b) {
    return a.id == b.id && a.kind == b.kind && a.properties == b.properties;
}

bool sameMeaning(const Edge& a, const Edge& b) {
    return a.id == b.id && a.kind == b.kind && a.from == b.from && a.to == b.to && a.properties == b.properties;
}

bool sameMeaning(const QList<Model>& a, const QList<Model>& b) {
    return std::ranges::equal(a, b, [](const Model& x, const Model& y) {
        return x.id == y.id && x.name == y.name && x.properties == y.properties &&
               sameElements(x.diagram.nodes(), y.diagram.nodes()) && sameElements(x.diagram.edges(), y.diagram.edges());
    });
}

bool sameMeaning(const Project& a, const Project& b) {
    return a.properties == b.properties && a.parameters == b.parameters && a.dataSets == b.dataSets &&
           a.measures == b.measures && a.scenarios == b.scenarios && sameMeaning(a.models, b.models) &&
           fitsOf(a) == fitsOf(b);
}

} // namespace nines
