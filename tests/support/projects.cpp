#include "tests/support/projects.h"

#include "core/evaluation/evaluator.h"
#include "core/io/formats.h"
#include "core/model/edits.h"
#include "core/notations/chain/chain_notation.h"
#include "tests/support/paths.h"

namespace nines::test {
namespace {

Properties propertiesOf(const ElementKind* kind, const Bindings& values) {
    Properties properties;
    for (const Binding& value : values) {
        const Field* field = kind ? findField(kind->fields, value.name) : nullptr;
        if (!field)
            throw Error("no field " + value.name);
        properties.set(*field, field->isList() ? Properties::Value(value.expression.split(", ")) : value.expression);
    }
    return properties;
}

Id idOf(const Model& model, const QString& name) {
    for (const Node& node : model.diagram.nodes()) {
        if (node.name() == name || (node.name().isEmpty() && node.kind == name))
            return node.id;
    }
    throw Error("no node " + name);
}

} // namespace

Model& addChain(Project& project, const QString& name, const QString& transitions, const QStringList& downStates) {
    Model& model = addModel(project, chain::id, name);
    for (const QString& transition : transitions.split(", ")) {
        const QStringList ends = transition.section(' ', 0, 0).split('>');
        for (const QString& state : ends) {
            if (!model.diagram.nodeNamed(state))
                put(model, chain::state, state, {{"status", downStates.contains(state) ? "down" : "up"}});
        }
        join(model, ends.at(0), ends.at(1), {{"rate", transition.section(' ', 1)}});
    }
    return model;
}

Id put(Model& model, const QString& kind, const QString& name, const Bindings& properties) {
    return model.diagram.add(
        Node{.kind = kind,
             .properties = propertiesOf(notationOf(model).nodeKind(kind), properties).set(element::name, name)});
}

Id join(Model& model, const QString& from, const QString& to, const Bindings& properties, const QString& kind) {
    const Notation& notation = notationOf(model);
    const QString id = kind.isEmpty() ? notation.description().edgeKinds.front().id : kind;
    return model.diagram.add(Edge{.kind = id,
                                  .from = idOf(model, from),
                                  .to = idOf(model, to),
                                  .properties = propertiesOf(notation.edgeKind(id), properties)});
}

Project example(const QString& name) {
    return openFiles({sourcePath("resources/examples/" + name + ".nines.json")}).project;
}

Estimate estimateOf(const Project& project, const QString& expression) {
    return Evaluator(project).evaluate(expression);
}

} // namespace nines::test
