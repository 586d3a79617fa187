#include "core/model/meaning.h"

#include <algorithm>

namespace nines {
namespace {

template <class Element>
bool sameElements(const QList<Element>& a, const QList<Element>& b) {
    return a.isSharedWith(b) ||
           std::ranges::equal(a, b, [](const Element& x, const Element& y) { return sameMeaning(x, y); });
}

} // namespace

bool sameMeaning(const Node& a, const Node& b) {
    return a.id == b.id && a.kind == b.kind && a.properties == b.properties;
}

bool sameMeaning(const Edge& a, const Edge& b) {
    return a.id == b.id && a.kind == b.kind && a.from == b.from && a.to == b.to && a.properties == b.properties;
}

bool sameMeaning(const Model& a, const Model& b) {
    return a.id == b.id && a.name == b.name && a.notation == b.notation && a.properties == b.properties &&
           sameElements(a.diagram.nodes(), b.diagram.nodes()) && sameElements(a.diagram.edges(), b.diagram.edges());
}

} // namespace nines
