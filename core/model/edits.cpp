#include "core/model/edits.h"

#include "core/expression/names.h"
#include "core/model/renaming.h"
#include "core/model/usage.h"

#include <QRegularExpression>

namespace nines {
namespace {

void requireFreeName(const QString& name, const QStringList& taken) {
    if (name.trimmed().isEmpty())
        throw Error(Tr::tr("A name cannot be empty."));
    if (taken.contains(name))
        throw Error(Tr::tr("The name “%1” is taken. Choose another.").arg(name));
}

template <class Item>
Item& appendItem(const Project& project, QList<Item>& items, Item item) {
    item.id = project.nextId();
    item.name = uniqueName(item.name, namesOf(items));
    return items.emplaceBack(std::move(item));
}

template <class Item>
void renameAmong(Project& project, QList<Item> Project::* items, Id id, const QString& name,
                 Renaming::Subject subject) {
    const Item* item = find(std::as_const(project.*items), id);
    if (!item || item->name == name)
        return;
    requireFreeName(name, namesOf(project.*items));
    rewriteUses(project, {subject, item->name, name});
    find(project.*items, id)->name = name;
}

const ElementKind& requireNodeKind(const Model& model, const QString& kind) {
    if (const ElementKind* found = notationOf(model).nodeKind(kind))
        return *found;
    throw Error(Tr::tr("This notation has no element “%1”.").arg(kind), locate(model));
}

QString nextName(const Model& model, const ElementKind& kind) {
    return *kind.namePrefix == 0 ? QString() : uniqueName(QString(kind.namePrefix) + '1', model.diagram.names());
}

} // namespace

Model& addModel(Project& project, const QString& notation, const QString& name) {
    Model model{.notation = notation};
    model.diagram = notationOf(model).blank();
    model.name = name.isEmpty() ? Tr::tr(notationOf(model).description().newName) : name;
    return appendItem(project, project.models, std::move(model));
}

DataSet& addDataSet(Project& project, DataSet dataSet) {
    return appendItem(project, project.dataSets, std::move(dataSet));
}

SavedAnalysis& addAnalysis(Project& project, SavedAnalysis analysis) {
    // The number stands apart, or a second "Sensitivity to n1" would be called "Sensitivity to n2".
    static const QRegularExpression number(" \\d+$");
    if (const QStringList taken = namesOf(project.analyses); taken.contains(analysis.name))
        analysis.name = uniqueName(analysis.name.remove(number) + " 2", taken);
    return appendItem(project, project.analyses, std::move(analysis));
}

void addParameter(Project& project, Parameter parameter) {
    parameter.name = canonicalName(parameter.name);
    requireFreeName(parameter.name, namesOf(project.parameters));
    project.parameters << parameter;
}

void removeItem(Project& project, Id item) {
    if (const Model* main = project.mainModel(); main && main->id == item)
        project.properties.set(study::mainModel, "");
    const auto isIt = [&](const auto& candidate) { return candidate.id == item; };
    project.models.removeIf(isIt);
    project.dataSets.removeIf(isIt);
    project.analyses.removeIf(isIt);
    project.report.removeIf([&](const ReportSection& section) { return section.item == item; });
}

Id addNode(Model& model, const QString& kind, QPointF position) {
    Node node{.kind = kind, .position = position};
    node.properties.set(element::name, nextName(model, requireNodeKind(model, kind)));
    return model.diagram.add(std::move(node));
}

Id connectNodes(Model& model, Id from, Id to, const QString& wantedKind) {
    const Diagram& diagram = model.diagram;
    const Connection connection =
        notationOf(model).connect(diagram, *diagram.node(from), *diagram.node(to), wantedKind);
    if (!connection.refusal.isEmpty())
        throw Error(connection.refusal);
    if (connection.reversed)
        std::swap(from, to);
    return model.diagram.add(Edge{.kind = connection.kind, .from = from, .to = to});
}

void changeKind(Model& model, Id node, const QString& kind) {
    const ElementKind& newKind = requireNodeKind(model, kind);
    const QString freshName = nextName(model, newKind);
    Node& changed = model.diagram.editNode(node);
    changed.kind = kind;
    changed.properties.keepOnly(newKind.fields);
    if (changed.name().isEmpty())
        changed.properties.set(element::name, freshName);
}

void setProperty(Project& project, Id model, Id element, const Field& field, const Properties::Value& value) {
    const Model& owner = *find(std::as_const(project.models), model);
    if (propertiesOf(owner, element).value(field) == value)
        return;
    if (field.type == Field::Type::Name) {
        const auto& name = std::get<QString>(value);
        requireFreeName(name, owner.diagram.names());
        rewriteUses(project, {Renaming::Subject::Element, propertiesOf(owner, element).text(field), name, model});
    }
    editProperties(*find(project.models, model), element).set(field, value);
}

void renameParameter(Project& project, const QString& from, const QString& to) {
    const Renaming renaming{Renaming::Subject::Parameter, requireParameter(project, from).name, canonicalName(to)};
    if (renaming.from == renaming.to)
        return;
    requireFreeName(renaming.to, namesOf(project.parameters));
    rewriteUses(project, renaming);
    find(project.parameters, renaming.from)->name = renaming.to;
}

void renameItem(Project& project, Id item, const QString& name) {
    if (name == u"top" && find(std::as_const(project.models), item))
        throw Error(Tr::tr("“top” always means the main model. Choose another name."));
    renameAmong(project, &Project::models, item, name, Renaming::Subject::Model);
    renameAmong(project, &Project::dataSets, item, name, Renaming::Subject::DataSet);
    renameAmong(project, &Project::analyses, item, name, Renaming::Subject::Analysis);
}

void setParameter(Project& project, const QString& name, const QString& expression) {
    const QString stored = requireParameter(project, name).name;
    find(project.parameters, stored)->expression = expression;
}

} // namespace nines
