#include "widgets/document/difference.h"

#include "core/model/usage.h"
#include "widgets/document/meaning.h"

#include <algorithm>

namespace nines {
namespace {

/// An item that has come, gone or been renamed.
template <class Item>
std::optional<Difference> turnoverOf(const QList<Item>& before, const QList<Item>& after) {
    for (const Item& item : after) {
        if (const Item* old = find(before, item.id); !old || old->name != item.name)
            return Difference{.item = item.id, .subject = "“" + item.name + "”"};
    }
    for (const Item& item : before) {
        if (!find(after, item.id))
            return Difference{.subject = "“" + item.name + "”"};
    }
    return {};
}

template <class Item>
const Item* changedAmong(const QList<Item>& before, const QList<Item>& after, Id likely) {
    const Item* found = nullptr;
    for (const Item& item : after) {
        if (item != *find(before, item.id) && (!found || item.id == likely))
            found = &item;
    }
    return found;
}

/// The nodes among the elements, unless there are none.
QList<Id> nodesFirst(const QList<Id>& elements, const Diagram& diagram) {
    QList<Id> nodes = elements;
    nodes.removeIf([&](Id id) { return !diagram.node(id); });
    return nodes.isEmpty() ? elements : nodes;
}

QRectF areaOf(const QList<Id>& elements, const Diagram& diagram) {
    constexpr QRectF surroundings(-40, -40, 80, 80);
    QRectF area;
    for (const Id id : elements) {
        const Edge* edge = diagram.edge(id);
        for (const Id node : edge ? QList{edge->from, edge->to} : QList{id})
            area |= surroundings.translated(diagram.node(node)->position.value_or(QPointF()));
    }
    return area;
}

QString subjectOf(const Model& model, const QList<Id>& elements) {
    if (elements.size() > 1)
        return Tr::tr("%1 elements of “%2”").arg(elements.size()).arg(model.name);
    return locateElement(model, elements.value(0, noId)).description;
}

Difference differenceOf(const Model& before, const Model& after) {
    const Diagram& old = before.diagram;
    const Diagram& now = after.diagram;
    const DiagramChanges changes = compare(old, now);
    const auto changedIn = [&](auto differs) {
        QList<Id> ids = changes.changed;
        ids.removeIf([&](Id id) { return !differs(id); });
        return ids;
    };
    const auto hasNodes = [](const QList<Id>& ids, const Diagram& diagram) {
        return std::ranges::any_of(ids, [&](Id id) { return diagram.node(id) != nullptr; });
    };
    const bool isRemoval = hasNodes(changes.removed, old) ? !hasNodes(changes.added, now)
                                                          : changes.added.isEmpty() && !changes.removed.isEmpty();
    if (isRemoval) {
        const QList<Id> gone = nodesFirst(changes.removed, old);
        return {.item = after.id, .area = areaOf(gone, old), .subject = subjectOf(before, gone)};
    }
    QList<Id> elements = nodesFirst(changes.added, now);
    if (elements.isEmpty())
        elements = changedIn([&](Id id) { return now.node(id) && now.node(id)->name() != old.node(id)->name(); });
    if (elements.isEmpty()) {
        elements = changedIn([&](Id id) {
            return !(now.node(id) ? sameMeaning(*old.node(id), *now.node(id))
                                  : sameMeaning(*old.edge(id), *now.edge(id)));
        });
    }
    if (elements.isEmpty())
        elements = nodesFirst(changes.changed, now);
    return {.item = after.id, .elements = elements, .subject = subjectOf(after, elements)};
}

Difference differenceOf(const QList<Parameter>& before, const QList<Parameter>& after) {
    const auto isNamedAnew = [&](const Parameter& parameter) { return !find(before, parameter.name); };
    const auto [old, now] = std::ranges::mismatch(before, after);
    if (after.size() < before.size())
        return {.subject = Location::ofParameter(old->name).description};
    const auto renamed = std::ranges::find_if(after, isNamedAnew);
    const QString name = (renamed == after.end() ? now : renamed)->name;
    return {.parameter = name, .subject = Location::ofParameter(name).description};
}

} // namespace

Difference differenceBetween(const Project& before, const Project& after, Id likelyItem) {
    for (const auto& turnover : {turnoverOf(before.models, after.models), turnoverOf(before.dataSets, after.dataSets),
                                 turnoverOf(before.analyses, after.analyses)}) {
        if (turnover)
            return *turnover;
    }
    const bool isParameterRenamed =
        before.parameters.size() == after.parameters.size() && namesOf(before.parameters) != namesOf(after.parameters);
    if (isParameterRenamed)
        return differenceOf(before.parameters, after.parameters);
    if (before.properties.text(study::timeUnit) != after.properties.text(study::timeUnit))
        return {.isOfProject = true};
    if (const Model* model = changedAmong(before.models, after.models, likelyItem))
        return differenceOf(*find(before.models, model->id), *model);
    if (before.parameters != after.parameters)
        return differenceOf(before.parameters, after.parameters);
    if (const DataSet* data = changedAmong(before.dataSets, after.dataSets, likelyItem))
        return {.item = data->id, .subject = "“" + data->name + "”"};
    if (const SavedAnalysis* analysis = changedAmong(before.analyses, after.analyses, likelyItem))
        return {.item = analysis->id, .subject = "“" + analysis->name + "”"};
    return {.isOfReport = before.report != after.report, .isOfProject = before.report == after.report};
}

} // namespace nines
