#include "core/model/notation.h"

#include <algorithm>

namespace nines {
namespace {

const ElementKind* findKind(const std::vector<ElementKind>& kinds, const QString& id) {
    const auto found = std::ranges::find_if(kinds, [&](const ElementKind& k) { return id == QLatin1String(k.id); });
    return found == kinds.end() ? nullptr : &*found;
}

/// A title as it reads inside a sentence. One that starts with an abbreviation, such as "AND gate", stays as it is.
QString inSentence(const char* title) {
    QString text = Tr::tr(title);
    if (text.size() > 1 && text[1].isLower())
        text[0] = text[0].toLower();
    return text;
}

QString nameOrKind(const Model& model, const Node& node) {
    return node.name().isEmpty() ? inSentence(notationOf(model).nodeKind(node.kind)->title) : "“" + node.name() + "”";
}

Location locateWithin(const Model& model, Id element, const QString& elementText, const Field* field) {
    QString description = Tr::tr("model “%1”").arg(model.name);
    if (!elementText.isEmpty())
        description += ", " + elementText;
    if (field)
        description += ", " + inSentence(field->label);
    return {.description = description, .item = model.id, .element = element};
}

} // namespace

Notation::Notation(Description description) : m_description(std::move(description)) {
    m_description.nodeKinds.push_back(
        {.id = element::note, .title = Tr::mark("Note"), .fields = {&element::text}, .typedInPlace = &element::text});
    m_description.modelFields.push_back(&element::description);
}

const ElementKind* Notation::nodeKind(const QString& id) const {
    return findKind(m_description.nodeKinds, id);
}

const ElementKind* Notation::edgeKind(const QString& id) const {
    return findKind(m_description.edgeKinds, id);
}

QString Notation::successorKind(const Node& /*from*/) const {
    return m_description.nodeKinds.front().id;
}

const Notation* findNotation(const QString& id) {
    for (const Notation* notation : notations()) {
        if (id == QLatin1String(notation->description().id))
            return notation;
    }
    return nullptr;
}

const Notation& notationOf(const Model& model) {
    if (const Notation* notation = findNotation(model.notation))
        return *notation;
    throw Error(Tr::tr("There is no notation “%1”.").arg(model.notation), locate(model));
}

const Traits& traitsOf(const Model& model) {
    return notationOf(model).description().traits;
}

Location locate(const Model& model, const Field* field) {
    return locateWithin(model, noId, {}, field);
}

Location locate(const Model& model, const Node& node, const Field* field) {
    const QString kind = inSentence(notationOf(model).nodeKind(node.kind)->title);
    return locateWithin(model, node.id, node.name().isEmpty() ? kind : kind + " “" + node.name() + "”", field);
}

Location locate(const Model& model, const Edge& edge, const Field* field) {
    const QString text =
        Tr::tr("%1 from %2 to %3")
            .arg(inSentence(notationOf(model).edgeKind(edge.kind)->title),
                 nameOrKind(model, *model.diagram.node(edge.from)), nameOrKind(model, *model.diagram.node(edge.to)));
    return locateWithin(model, edge.id, text, field);
}

} // namespace nines
