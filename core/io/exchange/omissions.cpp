#include "core/io/exchange/omissions.h"

#include "core/io/exchange/name_pool.h"
#include "core/model/usage.h"
#include "core/notations/block/block_notation.h"
#include "core/support/numbers.h"

namespace nines::exchange {
namespace {

QList<const Model*> modelAndSubmodels(const Project& project, Id model) {
    QList<const Model*> found = {find(project.models, model)};
    for (qsizetype next = 0; next < found.size(); ++next) {
        for (const Node& node : found[next]->diagram.nodes()) {
            const Model* inner = node.properties.applies(component::model)
                                     ? find(project.models, node.properties.text(component::model))
                                     : nullptr;
            if (inner && !found.contains(inner))
                found << inner;
        }
    }
    return found;
}

} // namespace

Project withoutCrewsAndFlows(const Project& project, Id model, QStringList& summary) {
    Project plain = project;
    QStringList crews;
    for (const Model* original : modelAndSubmodels(project, model)) {
        Model& changed = *find(plain.models, original->id);
        forEachField(*original, [&](Id element, const Field& field, const Properties& properties) {
            const bool isCrew = field.type == Field::Type::Crew;
            if (isCrew && properties.has(field) && properties.applies(field))
                crews << properties.text(field);
            const bool isPriority = &field == &crew::priority || &field == &component::repairPriority;
            if (properties.has(field) &&
                (isCrew || isPriority || &field == &block::capacity || &field == &block::demand))
                editProperties(changed, element).set(field, field.fallback);
        });
        for (const Node* node : crew::crewsOf(*original)) {
            crews << node->name();
            changed.diagram.remove({node->id});
        }
        const Notation& notation = notationOf(*original);
        if (notation.hasDemand(*original))
            summary << Tr::tr("The format has no capacities and no demand. As written, “%1” is up while any path "
                              "works, so its results differ.")
                           .arg(original->name);
        else if (notation.hasFlow(*original))
            summary << Tr::tr("The format has no capacities, so those of “%1” are left out.").arg(original->name);
    }
    crews.removeDuplicates();
    if (!crews.isEmpty())
        summary << Tr::tr("The format has no crews. As written, nothing waits for %1, so results may be too good.")
                       .arg(someOf(crews));
    return plain;
}

QString definitionOf(const Parameter& parameter, const Scope& scope, QStringList& summary) {
    if (parameter.start.isEmpty())
        return parameter.expression;
    const QString note = Tr::tr("The format has no fixed points, so “%1” is written as the value that it settles at.")
                             .arg(parameter.name);
    if (!summary.contains(note))
        summary << note;
    return exactText(scope.parameter(parameter.name));
}

} // namespace nines::exchange
