#include "widgets/canvas/styles/components.h"

#include "core/expression/names.h"
#include "core/notations/components/component.h"

namespace nines::canvas {
namespace {

constexpr TextStyle detailStyle{.size = 11, .shade = Shade::Muted};

/// "λ = 0.01", but "λ_A" and "weibull(2, 1000)" speak for themselves.
TextLines quantityLine(const Properties& properties, const Field& field, const QString& symbol, double width) {
    if (!properties.has(field))
        return {};
    const QString text = properties.text(field);
    const Label value = Label::expression(text);
    const bool isCall = text.endsWith(')') && isPlainName(text.section('(', 0, 0));
    const bool isPlain = isCall || (isPlainName(text) && value.plain().startsWith(symbol));
    return fitted({isPlain ? value : symbol + " = " + value, detailStyle, &field}, width);
}

/// The age of a preventive replacement shares the line of the repair, since a block has room for no more.
TextLines upkeepLine(const Properties& life, double width) {
    const TextLines repair = quantityLine(life, component::repair, "μ", width);
    if (!life.has(component::replaceAt))
        return repair;
    const Label age = Label::format(Tr::tr("new at %1"), {Label::expression(life.text(component::replaceAt))});
    if (repair.isEmpty())
        return fitted({age, detailStyle}, width);
    return fitted({repair.first().label + ", " + age, detailStyle, &component::repair}, width);
}

} // namespace

TextLines behaviourLines(const Properties& component, double width) {
    if (component.applies(component::probability))
        return quantityLine(component, component::probability, "p", width);
    if (component.applies(component::failure))
        return quantityLine(component, component::failure, "λ", width) + upkeepLine(component, width);

    Label overrides;
    for (const Binding& binding : component.bindings(component::overrides))
        overrides += Label(overrides.isEmpty() ? "" : ", ") + Label::symbol(binding.name) + " = " +
                     Label::expression(binding.expression);
    const QString submodel = component.text(component::model);
    return fitted({"▸ " + (submodel == component.text(element::name) ? Tr::tr("submodel") : submodel),
                   {.size = 11, .shade = Shade::Ink},
                   &component::model},
                  width) +
           fitted({overrides, detailStyle}, width);
}

TextLine shownName(const Node& node, const TextStyle& style) {
    const Field& field = node.properties.has(element::name) ? element::name : component::original;
    return {node.properties.text(field), style, &field};
}

Glyph commonCauseGlyph(const Node& group, QSizeF size) {
    const Body body{*group.position, size, 12};
    const double width = size.width() - 12;
    const QString members = group.properties.list(component::members).join(", ");
    const QString factors = group.properties.list(component::factors).join(", ");
    const TextLines lines = fitted({group.name(), {.isBold = true}, &element::name}, width) +
                            fitted({members, detailStyle}, width, size.height() > 80 ? 4 : 1) +
                            fitted({Label::expression(factors), detailStyle}, width);
    return {.bodies = {body},
            .shapes = {{.path = body.outline(), .line = Shade::Muted, .fill = Shade::Paper, .isDashed = true}},
            .texts = {Lettering(lines, body.centre)}};
}

void promoteStandIns(Diagram& diagram, const QSet<Id>& removed, const char* kind) {
    QHash<QString, Node> leaving;
    for (const Id id : removed) {
        if (const Node* node = diagram.node(id); node && node->properties.has(element::name))
            leaving.insert(node->name(), *node);
    }
    for (const Node& node : QList(diagram.nodes())) {
        const QString name = node.properties.text(component::original);
        if (!node.is(kind) || removed.contains(node.id) || !leaving.contains(name))
            continue;
        const Node original = leaving.take(name);
        Node& heir = diagram.editNode(node.id);
        heir.kind = original.kind;
        heir.properties = original.properties;
    }
}

} // namespace nines::canvas
