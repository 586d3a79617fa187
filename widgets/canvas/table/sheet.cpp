#include "widgets/canvas/table/sheet.h"

#include "core/drawing/layout/sizes.h"
#include "core/expression/names.h"
#include "core/expression/typed_text.h"
#include "core/model/edits.h"
#include "core/model/typed_value.h"
#include "core/model/usage.h"
#include "widgets/canvas/editing/model_editor.h"
#include "widgets/canvas/editing/typing.h"
#include "widgets/document/edits.h"

#include <algorithm>
#include <array>

namespace nines::canvas {
namespace {

using Role = Sheet::Column::Role;

constexpr auto flagChoices = std::to_array<Choice>({{"true", Tr::mark("Yes")}, {"false", Tr::mark("No")}});

std::span<const Choice> choicesOf(const Field& field) {
    return field.type == Field::Type::Flag ? std::span(flagChoices) : field.choices;
}

/// In English or the user's language, in any letter case, or by its key.
bool isNamed(const Choice& choice, const QString& text) {
    return QStringList{choice.key, choice.label, Tr::tr(choice.label)}.contains(text, Qt::CaseInsensitive);
}

QString keyOfChoice(std::span<const Choice> choices, const QString& text) {
    QStringList labels;
    for (const Choice& choice : choices) {
        if (isNamed(choice, text))
            return choice.key;
        labels << Tr::tr(choice.label);
    }
    throw Error(Tr::tr("“%1” is not one of: %2.").arg(text, labels.join(", ")));
}

/// A semicolon within brackets parts arguments, and not entries.
QStringList entriesIn(const QString& text) {
    QStringList entries = {{}};
    int depth = 0;
    for (const QChar character : text) {
        depth += int(character == '(') - int(character == ')');
        if (character == ';' && depth == 0)
            entries << QString();
        else
            entries.last() += character;
    }
    for (QString& entry : entries)
        entry = entry.trimmed();
    entries.removeAll(QString());
    return entries;
}

QString textOfField(const Properties& properties, const Field& field) {
    QStringList entries = field.isList() ? properties.list(field) : QStringList();
    for (const Binding& binding : field.isBindings() ? properties.bindings(field) : Bindings())
        entries << binding.name + " = " + binding.expression;
    if (field.isList() || field.isBindings())
        return entries.join("; ");
    for (const Choice& choice : choicesOf(field)) {
        if (properties.is(field, choice.key))
            return Tr::tr(choice.label);
    }
    return properties.text(field);
}

Properties::Value listOf(const Project& project, const Field& field, const QString& text) {
    QStringList list;
    Bindings bindings;
    for (const QString& entry : entriesIn(text)) {
        if (field.isBindings() && !entry.contains('='))
            throw Error(Tr::tr("Write each entry as name = value, with semicolons between them."));
        list << (field.holdsExpressions() ? storedExpression(entry) : entry);
        const QString name = canonicalName(entry.section('=', 0, 0).trimmed());
        const Demand demand = field.type == Field::Type::Overrides ? demandOfParameter(project, name) : Demand();
        bindings << Binding{name, meantExpression(project, demand, entry.section('=', 1))};
    }
    return field.isList() ? Properties::Value(list) : Properties::Value(bindings);
}

void setFieldText(Project& project, Id model, Id element, const Field& field, const QString& text) {
    if (field.type == Field::Type::Name)
        setProperty(project, model, element, field, text);
    else if (field.isList() || field.isBindings())
        setProperty(project, model, element, field, listOf(project, field, text));
    else if (!choicesOf(field).empty() && !text.isEmpty())
        setAndApply(project, model, element, field, keyOfChoice(choicesOf(field), text));
    else
        applyTyped(project, model, element, field, text);
}

Id requireNode(const Diagram& diagram, const QString& name) {
    if (const Node* node = diagram.nodeNamed(name); node && !name.isEmpty())
        return node->id;
    throw Error(Tr::tr("There is no element “%1”.").arg(name) + suggestion(name, diagram.names()));
}

/// Those that lead to the node, or to a node that stands for it.
QList<Edge> edgesFromGates(const Diagram& diagram, Id id) {
    const QString name = diagram.node(id)->name();
    QList<Edge> edges;
    std::ranges::copy_if(diagram.edges(), std::back_inserter(edges), [&](const Edge& edge) {
        const Properties& input = diagram.node(edge.to)->properties;
        return edge.to == id || (input.has(component::original) && input.text(component::original) == name);
    });
    return edges;
}

void setGates(Model& model, Id id, QStringList wanted) {
    Diagram& diagram = model.diagram;
    QList<Id> touched;
    for (const Edge& edge : edgesFromGates(diagram, id)) {
        if (wanted.removeOne(diagram.node(edge.from)->name()))
            continue;
        touched << edge.from;
        diagram.remove({edge.to == id ? edge.id : edge.to});
    }
    for (const QString& name : std::as_const(wanted)) {
        const Id gate = requireNode(diagram, name);
        const bool isHung = std::ranges::count(diagram.edges(), id, &Edge::to) > 0;
        const QPointF home = *diagram.node(id)->position;
        // Where it is drawn decides which of two gates is the input, and its place among the others.
        QPointF last = *diagram.node(gate)->position + QPointF(0, 160);
        for (const Edge& edge : diagram.edges()) {
            if (edge.from == gate)
                last.rx() = std::max(last.x(), diagram.node(edge.to)->position->x() + layout::treeNodeSize.width());
        }
        diagram.editNode(id).position = last;
        if (diagram.edge(styleOf(model).connect(model, gate, id, {}))->from != gate)
            throw Error(Tr::tr("“%1” is not a gate.").arg(name));
        if (isHung)
            diagram.editNode(id).position = home;
        touched << gate;
    }
    if (!touched.isEmpty())
        styleOf(model).tidy(model, touched);
}

/// The next place in rows beneath all that is connected.
QPointF freePlace(const Diagram& diagram) {
    constexpr QSizeF pitch(160, 160);
    constexpr int inRow = 6;
    const QList<Node>& nodes = diagram.nodes();
    if (nodes.isEmpty())
        return {};
    const auto x = [](const Node& node) { return node.position->x(); };
    const auto y = [](const Node& node) { return node.position->y(); };
    const double left = x(*std::ranges::min_element(nodes, {}, x));
    const double bottom = y(*std::ranges::max_element(nodes, {}, y));
    const QPointF next = *nodes.last().position + QPointF(pitch.width(), 0);
    const auto isInTheWay = [&](const Node& node) {
        return y(node) > bottom - pitch.height() && x(node) > next.x() - 1;
    };
    const bool rowHasRoom =
        next.y() == bottom && next.x() < left + inRow * pitch.width() && std::ranges::none_of(nodes, isInTheWay);
    return rowHasRoom ? next : layout::snapped({left, bottom + pitch.height()});
}

} // namespace

Sheet::Sheet(const Model& model, ElementGroup group)
    : m_notation(&notationOf(model)), m_group(std::move(group)),
      m_holdsEdges(m_notation->edgeKind(m_group.kinds.first()) != nullptr) {
    const Column kind{Role::Kind, Tr::mark("Kind")};
    const Fields& usual = kindOfId(m_group.kinds.first()).fields;
    const bool kindsDiffer =
        std::ranges::any_of(m_group.kinds, [&](const QString& id) { return kindOfId(id).fields != usual; });
    if (m_holdsEdges)
        m_columns = {{Role::From, Tr::mark("From node")}, {Role::To, Tr::mark("To node")}};
    addFieldColumn(kindOfId(m_group.kinds.first()).typedInPlace);
    if (kindsDiffer)
        m_columns.push_back(kind);
    addFieldColumn(styleOf(model).toggledField());
    for (const Field* field : styleOf(model).furtherFields())
        addFieldColumn(field);
    if (m_group.hasGates)
        m_columns.push_back({Role::Gates, Tr::mark("Input of")});
    if (!kindsDiffer && m_group.kinds.size() > 1)
        m_columns.push_back(kind);
    for (const QString& id : std::as_const(m_group.kinds))
        std::ranges::for_each(kindOfId(id).fields, [&](const Field* field) { addFieldColumn(field); });
}

const ElementKind& Sheet::kindOfId(const QString& id) const {
    return m_holdsEdges ? *m_notation->edgeKind(id) : *m_notation->nodeKind(id);
}

void Sheet::addFieldColumn(const Field* field) {
    const auto hasIt = [&](const QString& id) { return std::ranges::count(kindOfId(id).fields, field) > 0; };
    // How a component is described shows in which of its cells are filled.
    if (field != &component::behaviour && std::ranges::any_of(m_group.kinds, hasIt) &&
        std::ranges::count(m_columns, field, &Column::field) == 0)
        m_columns.push_back({Role::Field, field->label, field});
}

QList<Id> Sheet::elementsOf(const Model& model) const {
    QList<Id> ids;
    const auto gather = [&](const auto& elements) {
        for (const auto& element : elements) {
            if (m_group.kinds.contains(element.kind))
                ids << element.id;
        }
    };
    m_holdsEdges ? gather(model.diagram.edges()) : gather(model.diagram.nodes());
    return ids;
}

bool Sheet::hasCell(const Model& model, Id element, const Column& column) const {
    return !column.field || std::ranges::count(kindOf(model, element).fields, column.field) > 0;
}

QString Sheet::text(const Model& model, Id element, const Column& column) const {
    const Diagram& diagram = model.diagram;
    switch (column.role) {
    case Role::Kind: return Tr::tr(kindOf(model, element).title);
    case Role::From: return diagram.node(diagram.edge(element)->from)->name();
    case Role::To: return diagram.node(diagram.edge(element)->to)->name();
    case Role::Field: break;
    case Role::Gates: {
        QStringList gates;
        for (const Edge& edge : edgesFromGates(diagram, element))
            gates << diagram.node(edge.from)->name();
        return gates.join("; ");
    }
    }
    const Properties& properties = propertiesOf(model, element);
    return hasCell(model, element, column) && properties.applies(*column.field) ? textOfField(properties, *column.field)
                                                                                : QString();
}

QStringList Sheet::choices(const Column& column) const {
    QStringList labels;
    for (const QString& id : column.role == Role::Kind ? m_group.kinds : QStringList())
        labels << Tr::tr(kindOfId(id).title);
    for (const Choice& choice : column.field ? choicesOf(*column.field) : std::span<const Choice>())
        labels << Tr::tr(choice.label);
    return labels;
}

void Sheet::setText(Project& project, Id model, Id element, const Column& column, const QString& text) const {
    Model& owner = *find(project.models, model);
    if (text == this->text(owner, element, column) || (text.isEmpty() && column.role == Role::Kind))
        return;
    if (!hasCell(owner, element, column))
        throw Error(Tr::tr("An element of the kind “%1” has no such value.").arg(Tr::tr(kindOf(owner, element).title)));
    if (column.field) {
        setFieldText(project, model, element, *column.field, text);
    } else if (column.role == Role::Gates) {
        setGates(owner, element, entriesIn(text));
    } else if (const Edge* edge = owner.diagram.edge(element)) {
        const auto end = [&](Role role, Id now) {
            return column.role == role ? requireNode(owner.diagram, text) : now;
        };
        const QString kind = column.role == Role::Kind ? kindNamed(text) : edge->kind;
        reconnectEdge(owner, element, end(Role::From, edge->from), end(Role::To, edge->to), kind);
    } else if (styleOf(owner).canBecome(owner.diagram, *owner.diagram.node(element), kindNamed(text))) {
        changeKind(owner, element, kindNamed(text));
    } else {
        throw Error(Tr::tr("Its connections do not suit that kind."));
    }
}

QString Sheet::kindNamed(const QString& text) const {
    std::vector<Choice> kinds;
    for (const QString& id : m_group.kinds)
        kinds.push_back({kindOfId(id).id, kindOfId(id).title});
    return text.isEmpty() ? m_group.kinds.first() : keyOfChoice(kinds, text);
}

Id Sheet::addNode(Model& model, const QString& kind, const QString& name) const {
    if (name.isEmpty())
        return nines::addNode(model, kind, freePlace(model.diagram));
    if (model.diagram.nodeNamed(name))
        throw Error(Tr::tr("The name “%1” is taken. Choose another.").arg(name));
    return model.diagram.add(
        Node{.kind = kind, .properties = Properties().set(element::name, name), .position = freePlace(model.diagram)});
}

Id Sheet::addEdge(Model& model, const QString& kind, const QString& from, const QString& to) const {
    if (from.isEmpty() || to.isEmpty())
        throw Error(Tr::tr("A new arc needs both of its ends, as in A > B."));
    const std::vector<ElementKind>& nodeKinds = m_notation->description().nodeKinds;
    const auto isNamedKind = [](const ElementKind& candidate) { return *candidate.namePrefix != 0; };
    for (const QString& name : {from, to}) {
        if (std::ranges::count_if(nodeKinds, isNamedKind) == 1 && !model.diagram.nodeNamed(name))
            addNode(model, nodeKinds.front().id, name);
    }
    return connectNodes(model, requireNode(model.diagram, from), requireNode(model.diagram, to), kind);
}

} // namespace nines::canvas
