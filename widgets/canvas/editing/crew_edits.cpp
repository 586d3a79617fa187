#include "widgets/canvas/editing/crew_edits.h"

#include "core/model/usage.h"
#include "core/notations/components/component.h"

#include <QRegularExpression>

#include <algorithm>

namespace nines::canvas {
namespace {

/// A transition does not say what it stands for, but its name or the symbol of its rate mostly does.
bool soundsLikeRepair(const QString& name, const QString& rate) {
    static const QRegularExpression word("repair|mend|fix|replace|restore|ripar|ripristin|sostitu",
                                         QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression symbol(R"((^|[^\w])(mu|μ|mttr)([^a-z]|$))",
                                           QRegularExpression::CaseInsensitiveOption);
    return name.contains(word) || rate.contains(symbol);
}

QList<Work> workIn(const Model& model) {
    QList<Work> found;
    forEachField(model, [&](Id element, const Field& field, const Properties& properties) {
        if (field.type != Field::Type::Crew || !properties.applies(field))
            return;
        const bool isComponent = &field == &component::repairCrew;
        const Edge* arc = model.diagram.edge(element);
        const QString name = arc ? model.diagram.node(arc->from)->name() + " → " + model.diagram.node(arc->to)->name()
                                 : properties.text(element::name);
        const Notation& notation = notationOf(model);
        const Fields& fields =
            (arc ? notation.edgeKind(arc->kind) : notation.nodeKind(model.diagram.node(element)->kind))->fields;
        const Field& delay =
            isComponent ? component::repair : **std::ranges::find(fields, Field::Type::Distribution, &Field::type);
        if (!properties.has(delay))
            return;
        found << Work{model.id, element, model.name + " › " + name + "  (" + properties.text(delay) + ')',
                      properties.text(field),
                      isComponent || soundsLikeRepair(arc ? QString() : name, properties.text(delay))};
    });
    return found;
}

bool hasCrewNamed(const Model& model, const QString& name) {
    return std::ranges::any_of(crew::crewsOf(model), [&](const Node* node) { return node->name() == name; });
}

} // namespace

QList<Work> workBelow(const Project& project, const Model& model, const QList<Id>& components, const QString& crew) {
    QList<const Model*> served;
    for (const Id id : components) {
        const Properties& properties = propertiesOf(model, id);
        const Model* submodel =
            properties.applies(component::model) ? find(project.models, properties.text(component::model)) : nullptr;
        if (!submodel || hasCrewNamed(*submodel, crew))
            continue;
        for (const Model* inner : crew::modelsServed(project, *submodel, crew)) {
            if (!served.contains(inner))
                served << inner;
        }
    }
    QList<Work> all;
    for (const Model* inner : std::as_const(served))
        all << workIn(*inner);
    return all;
}

void assignWork(Project& project, Id model, Id element, const QString& crew) {
    Properties& properties = editProperties(*find(project.models, model), element);
    properties.set(crew::needed, crew);
    if (crew.isEmpty())
        properties.set(crew::priority, crew::priority.fallback);
}

void releaseWork(Project& project, Id model, const QString& crew) {
    const Project before = project;
    Project without = project;
    Diagram& diagram = find(without.models, model)->diagram;
    diagram.remove({diagram.nodeNamed(crew)->id});
    for (const Model* served : crew::modelsServed(before, *find(before.models, model), crew)) {
        if (crew::offeredTo(without, *find(std::as_const(without.models), served->id)).contains(crew))
            continue;
        forEachField(*served, [&](Id element, const Field& field, const Properties& properties) {
            if (field.type == Field::Type::Crew && properties.text(field) == crew)
                assignWork(project, served->id, element, {});
        });
    }
}

} // namespace nines::canvas
