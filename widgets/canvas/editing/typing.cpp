#include "widgets/canvas/editing/typing.h"

#include "core/model/edits.h"
#include "core/model/typed_value.h"
#include "core/model/usage.h"
#include "core/notations/components/component.h"
#include "widgets/canvas/editing/model_editor.h"
#include "widgets/document/edits.h"

#include <algorithm>

namespace nines::canvas {
namespace {

bool hasField(const Model& model, Id element, const Field& field) {
    return findField(kindOf(model, element).fields, field.key) == &field;
}

/// Says whether the node could be made to stand for the one of that name.
bool becomeStandIn(Model& model, Id id, const QString& name) {
    Diagram& diagram = model.diagram;
    const NotationStyle& style = styleOf(model);
    const Node* original = diagram.nodeNamed(name);
    if (!original || original->id == id || !style.standInKind(*original))
        return false;
    const Node node = *diagram.node(id);
    const QString kind = style.standInKind(*original);
    const auto standsForNode = [&](const Node& other) {
        return other.properties.has(component::original) && other.properties.text(component::original) == node.name();
    };
    if (!style.canStandIn(diagram, node) || std::ranges::any_of(diagram.nodes(), standsForNode))
        return false;
    diagram.editNode(id).kind = kind;
    diagram.editNode(id).properties = Properties().set(component::original, name);
    return true;
}

bool isUndescribed(const Properties& component) {
    const auto describes = [&](const Field* field) { return component.applies(*field) && component.has(*field); };
    return std::ranges::none_of(Fields{&component::probability, &component::failure, &component::model}, describes);
}

} // namespace

Fields typedFields(const Model& model, Id element) {
    Fields fields;
    if (const Field* first = kindOf(model, element).typedInPlace)
        fields.push_back(first);
    for (const Field* field : styleOf(model).furtherFields()) {
        if (hasField(model, element, *field) && !findField(fields, field->key))
            fields.push_back(field);
    }
    return fields;
}

const Field& fieldMeant(const Project& project, const Field& field, const QString& typed) {
    return &field == &component::probability && isTimeOrRate(project, typed) ? component::failure : field;
}

void applyTyped(Project& project, Id model, Id element, const Field& asked, const QString& typed) {
    const Field& field = fieldMeant(project, asked, typed);
    Model& owner = *find(project.models, model);
    const QString text = typed.trimmed();
    const bool isNaming = &field == &element::name || &field == &component::original;
    if (isNaming && becomeStandIn(owner, element, text))
        return;

    const bool namesSubmodel = hasField(owner, element, component::model) && text != owner.name &&
                               find(std::as_const(project.models), text) &&
                               !find(std::as_const(project.parameters), text);
    const bool describesIt = isNaming ? isUndescribed(propertiesOf(owner, element))
                                      : &field == &component::probability || &field == &component::failure;
    if (namesSubmodel && describesIt)
        setAndApply(project, model, element, component::model, text);
    if (isNaming || !namesSubmodel || !describesIt)
        setAndApply(project, model, element, field,
                    field.holdsExpressions() ? meantExpression(project, Demand::of(field, &owner), text) : text);
}

const Field* fieldAfterEnter(const Model& before, const Model& after, Id element, const Field& field) {
    const Properties& now = propertiesOf(after, element);
    const Fields fields = typedFields(after, element);
    const auto current = std::ranges::find(fields, &field);
    const Properties& old = propertiesOf(before, element);
    const bool isFirstFailure = &field == &component::failure && !old.has(field) && now.has(field);
    const auto next = std::find_if(current, fields.end(), [&](const Field* other) {
        return other != &field && now.applies(*other) && !now.has(*other) &&
               (other->required || !old.applies(*other) || (isFirstFailure && other == &component::repair));
    });
    return next == fields.end() ? nullptr : *next;
}

QStringList undefinedNames(const Project& project, const Model* owner, const QString& expression, const QString& seen) {
    if (expression.isEmpty())
        return {};
    NameResolver resolver(project);
    QStringList names;
    QStringList bound;
    for (const Reference& reference : references(Expression::parse(expression), seen)) {
        if (reference.role == Reference::Role::Override)
            bound << reference.name;
        if (reference.role == Reference::Role::Value && !find(project.parameters, reference.name) &&
            !bound.contains(reference.name) && !resolver.isLocal(reference, owner))
            names << reference.name;
    }
    names.removeDuplicates();
    return names;
}

} // namespace nines::canvas
