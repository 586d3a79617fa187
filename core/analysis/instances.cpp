#include "core/analysis/instances.h"

#include "core/evaluation/scope.h"
#include "core/expression/names.h"
#include "core/model/edits.h"
#include "core/model/usage.h"
#include "core/notations/components/component.h"

namespace nines {
namespace {

const Node* nodeOf(const Project& project, const Use& use) {
    const Model* model = find(project.models, use.model);
    return model ? model->diagram.node(use.node) : nullptr;
}

QString speltAsDefined(const Project& project, const QString& name) {
    return find(project.parameters, name) ? name : canonicalName(name);
}

} // namespace

const Model* submodelOf(const Project& project, const Use& use) {
    const Node* node = nodeOf(project, use);
    return node && node->properties.applies(component::model)
               ? find(project.models, node->properties.text(component::model))
               : nullptr;
}

QString nameOf(const Project& project, const Use& use) {
    const Node* node = nodeOf(project, use);
    return node ? node->name() : QString();
}

QList<Overriding> overridingsAlong(const Project& project, const Uses& uses) {
    QList<Overriding> all;
    for (const Use& use : uses) {
        if (!submodelOf(project, use))
            continue;
        for (const Binding& binding : nodeOf(project, use)->properties.bindings(component::overrides))
            all << Overriding{use, Binding{speltAsDefined(project, binding.name), binding.expression}};
    }
    return all;
}

Scope scopeWithin(const Scope& scope, const Uses& uses) {
    const Project& project = scope.project();
    Scope inner = scope;
    for (const Use& use : uses) {
        if (!submodelOf(project, use))
            continue;
        located(locateElement(*find(project.models, use.model), use.node, &component::overrides), [&] {
            std::vector<Override> overrides;
            for (const Overriding& overriding : overridingsAlong(project, {use}))
                overrides.push_back({overriding.binding.name, Expression::parse(overriding.binding.expression)});
            inner = inner.with(overrides);
        });
    }
    return inner;
}

QList<Parameter> parametersWithin(const Project& project, const Uses& uses) {
    QList<Parameter> parameters = project.parameters;
    for (const Overriding& overriding : overridingsAlong(project, uses)) {
        const Parameter* named = find(std::as_const(parameters), overriding.binding.expression);
        const QString expression = named ? named->expression : overriding.binding.expression;
        if (Parameter* parameter = find(parameters, overriding.binding.name))
            parameter->expression = expression;
    }
    return parameters;
}

void setOverride(Project& project, const Use& use, const Binding& binding) {
    Bindings bindings = nodeOf(project, use)->properties.bindings(component::overrides);
    const auto isIt = [&](const Binding& other) { return speltAsDefined(project, other.name) == binding.name; };
    if (binding.expression.isEmpty())
        bindings.removeIf(isIt);
    else if (const auto found = std::ranges::find_if(bindings, isIt); found != bindings.end())
        found->expression = binding.expression;
    else
        bindings << binding;
    setProperty(project, use.model, use.node, component::overrides, bindings);
}

QString nameOverridingValue(Project& project, const Overriding& overriding) {
    const Binding& binding = overriding.binding;
    if (find(std::as_const(project.parameters), binding.expression))
        return binding.expression;
    const QString user = nameOf(project, overriding.use);
    QString name = binding.name + '_' + user;
    std::ranges::replace_if(name, std::not_fn(isNamePart), QChar('_'));
    while (find(std::as_const(project.parameters), name))
        name += '_';
    addParameter(project, {.name = name,
                           .expression = binding.expression,
                           .note = Tr::tr("The value of %1 in “%2”").arg(binding.name, user)});
    setOverride(project, overriding.use, {binding.name, name});
    return name;
}

} // namespace nines
