#include "core/model/usage.h"

#include "core/expression/names.h"

namespace nines {
namespace {

Measured findQualified(const Project& project, const QString& name) {
    for (const Model& model : project.models) {
        if (!name.startsWith(model.name + '.'))
            continue;
        if (const Node* node = model.diagram.nodeNamed(name.mid(model.name.size() + 1)))
            return {&model, node->id};
    }
    return {};
}

} // namespace

void forEachField(const Model& model, const std::function<void(Id, const Field&, const Properties&)>& visit) {
    const Notation& notation = notationOf(model);
    for (const Field* field : notation.description().modelFields)
        visit(noId, *field, model.properties);
    for (const Node& node : model.diagram.nodes()) {
        for (const Field* field : notation.nodeKind(node.kind)->fields)
            visit(node.id, *field, node.properties);
    }
    for (const Edge& edge : model.diagram.edges()) {
        for (const Field* field : notation.edgeKind(edge.kind)->fields)
            visit(edge.id, *field, edge.properties);
    }
}

const Properties& propertiesOf(const Model& model, Id element) {
    if (const Node* node = model.diagram.node(element))
        return node->properties;
    const Edge* edge = model.diagram.edge(element);
    return edge ? edge->properties : model.properties;
}

Properties& editProperties(Model& model, Id element) {
    if (model.diagram.node(element))
        return model.diagram.editNode(element).properties;
    return model.diagram.edge(element) ? model.diagram.editEdge(element).properties : model.properties;
}

Location locateElement(const Model& model, Id element, const Field* field) {
    if (const Node* node = model.diagram.node(element))
        return locate(model, *node, field);
    const Edge* edge = model.diagram.edge(element);
    return edge ? locate(model, *edge, field) : locate(model, field);
}

QStringList expressionsIn(const Properties& properties, const Field& field) {
    if (!field.holdsExpressions() || !properties.has(field))
        return {};
    if (field.isList())
        return properties.list(field);
    if (!field.isBindings())
        return {properties.text(field)};
    QStringList expressions;
    for (const Binding& binding : properties.bindings(field))
        expressions << binding.expression;
    return expressions;
}

QString modelSeenBy(const Properties& properties, const Field& field) {
    return field.seesModel && properties.applies(*field.seesModel) ? properties.text(*field.seesModel) : QString();
}

const Model* modelWithDemand(const Project& project, const Model& model) {
    QList<const Model*> found = {&model};
    for (qsizetype next = 0; next < found.size(); ++next) {
        if (notationOf(*found[next]).hasDemand(*found[next]))
            return found[next];
        forEachField(*found[next], [&](Id /*element*/, const Field& field, const Properties& properties) {
            if (field.type != Field::Type::Model || !properties.applies(field))
                return;
            const Model* used =
                properties.is(field, "top") ? project.mainModel() : find(project.models, properties.text(field));
            if (used && !found.contains(used))
                found << used;
        });
    }
    return nullptr;
}

Measured findMeasured(const Project& project, const QString& name) {
    if (name == u"top" || find(project.models, name))
        return {&requireModel(project, name)};
    const Model& main = requireModel(project, {});
    if (const Node* node = main.diagram.nodeNamed(name))
        return {&main, node->id};
    Measured found = findQualified(project, name);
    QStringList candidates = namesOf(project.models);
    for (const Model& model : project.models) {
        const Node* node = model.diagram.nodeNamed(name);
        if (node && found.model)
            throw Error(Tr::tr("Both “%1” and “%2” have an element “%3”. Say which, as in %4.")
                            .arg(found.model->name, model.name, name, quotedName(model.name + '.' + name)));
        if (node)
            found = {&model, node->id};
        candidates << model.diagram.names();
    }
    if (!found.model)
        throw Error(Tr::tr("There is no model, gate or block “%1”.").arg(name) + suggestion(name, candidates));
    return found;
}

Measured NameResolver::measured(const QString& name) {
    if (!m_measured.contains(name)) {
        try {
            m_measured.insert(name, findMeasured(m_project, name));
        } catch (const Error&) {
            m_measured.insert(name, {});
        }
    }
    return m_measured.value(name);
}

const Model* NameResolver::context(const Reference& reference, const Model* owner) {
    return reference.measured.isEmpty() ? owner : measured(reference.measured).model;
}

const NameResolver::LocalNames& NameResolver::localNamesOf(const Model& model) {
    if (m_localNames.contains(model.id))
        return m_localNames[model.id];
    LocalNames& names = m_localNames[model.id];
    QSet<Id> seeingMarking;
    forEachField(model, [&](Id element, const Field& field, const Properties& properties) {
        if (field.seesMarking)
            seeingMarking << element;
        if (field.seesModel) // Its parts can have capacities.
            names.subjects << "flow";
        if (field.type != Field::Type::Rewards)
            return;
        for (const Binding& reward : properties.bindings(field))
            (element == noId ? names.rewards : names.subjects) << reward.name;
    });
    // The nodes that look at a marking are transitions, whose names are no values.
    for (const Node& node : model.diagram.nodes()) {
        if (!seeingMarking.contains(node.id))
            (seeingMarking.isEmpty() ? names.subjects : names.places) << node.name();
    }
    return names;
}

bool NameResolver::isLocal(const Reference& reference, const Model* owner) {
    const Model* model = context(reference, owner);
    if (!model)
        return false;
    const QString& name = reference.name;
    const LocalNames& names = localNamesOf(*model);
    if (names.rewards.contains(name))
        return true;
    if (reference.measured.isEmpty())
        return false;
    const bool isPlace = names.places.contains(name);
    if (names.subjects.contains(name) || (isPlace && reference.isWholeSubject))
        return true;
    return (isPlace || name == u"up" || name == u"down") && !find(m_project.parameters, name);
}

} // namespace nines
