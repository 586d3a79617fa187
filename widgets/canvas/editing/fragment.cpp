#include "widgets/canvas/editing/fragment.h"

#include "core/expression/names.h"
#include "core/model/crews.h"
#include "core/model/edits.h"
#include "core/model/usage.h"
#include "widgets/canvas/styles/notation_style.h"

#include <algorithm>

namespace nines::canvas {
namespace {

/// Follows the names in a piece of a drawing to all that it depends on.
class Needs {
public:
    Needs(const Project& project, const Model& piece) : m_project(project), m_resolver(project) {
        m_items << piece.id;
        m_models << &piece;
        while (!m_models.isEmpty() || !m_expressions.isEmpty()) {
            if (!m_models.isEmpty())
                visit(*m_models.takeLast());
            else
                visit(m_expressions.takeLast());
        }
    }

    bool has(const Parameter& parameter) const { return m_parameters.contains(parameter.name); }
    bool has(const auto& item) const { return m_items.contains(item.id); }

private:
    struct Use {
        QString expression;
        const Model* owner;
    };

    void visit(const Model& model) {
        forEachField(model, [&](Id, const Field& field, const Properties& properties) {
            if (properties.applies(field))
                visit(field, properties, &model);
        });
    }

    void visit(const Field& field, const Properties& properties, const Model* owner) {
        for (const QString& expression : expressionsIn(properties, field))
            m_expressions << Use{expression, owner};
        if (field.type == Field::Type::Model)
            addModel(find(m_project.models, properties.text(field)));
        if (field.type == Field::Type::DataSet) {
            if (const DataSet* data = find(m_project.dataSets, properties.text(field)))
                m_items << data->id;
        }
        if (field.type == Field::Type::Overrides) {
            for (const Binding& binding : properties.bindings(field))
                addParameter(binding.name);
        }
    }

    void visit(const Use& use) {
        for (const Reference& reference : referencesIn(use.expression)) {
            if (reference.role == Reference::Role::Model)
                addModel(m_resolver.measured(reference.name).model);
            else if (reference.role == Reference::Role::Analysis)
                addFit(find(m_project.analyses, reference.name));
            else if (reference.role != Reference::Role::Place && !m_resolver.isLocal(reference, use.owner))
                addParameter(reference.name);
        }
    }

    /// Text that does not parse is copied as it is, and needs nothing.
    static std::vector<Reference> referencesIn(const QString& expression) {
        try {
            return references(Expression::parse(expression));
        } catch (const Error&) {
            return {};
        }
    }

    void addParameter(const QString& name) {
        const Parameter* parameter = find(m_project.parameters, name);
        if (!parameter || has(*parameter))
            return;
        m_parameters << name;
        m_expressions << Use{parameter->expression, nullptr} << Use{parameter->uncertainty, nullptr}
                      << Use{parameter->start, nullptr};
    }

    void addModel(const Model* model) {
        if (!model || has(*model))
            return;
        m_items << model->id;
        m_models << model;
    }

    void addFit(const SavedAnalysis* fit) {
        if (!fit || has(*fit) || !analysisOptions(fit->kind))
            return;
        m_items << fit->id;
        for (const Field* field : *analysisOptions(fit->kind))
            visit(*field, fit->settings, nullptr);
    }

    const Project& m_project;
    NameResolver m_resolver;
    QSet<Id> m_items;
    QSet<QString> m_parameters;
    QList<const Model*> m_models;
    QList<Use> m_expressions;
};

bool meansTheSame(const Parameter& a, const Parameter& b) {
    return a.expression == b.expression;
}

template <class Item>
bool meansTheSame(Item a, const Item& b) {
    a.id = b.id;
    return a == b;
}

/// Renames one item that differs from its namesake, and says whether there was one.
template <class Item>
bool renameOne(const Project& project, Project& fragment, QList<Item> Project::* items, qsizetype first = 0) {
    for (const Item& item : (fragment.*items).mid(first)) {
        const Item* namesake = find(project.*items, item.name);
        if (!namesake || meansTheSame(item, *namesake))
            continue;
        const QString name = uniqueName(item.name, namesOf(project.*items) + namesOf(fragment.*items));
        if constexpr (std::is_same_v<Item, Parameter>)
            renameParameter(fragment, item.name, name);
        else
            renameItem(fragment, item.id, name);
        return true;
    }
    return false;
}

template <class Item>
void addMissing(Project& project, QList<Item> Project::* items, const QList<Item>& wanted) {
    for (const Item& item : wanted) {
        if (find(std::as_const(project.*items), item.name))
            continue;
        Item copy = item;
        if constexpr (!std::is_same_v<Item, Parameter>)
            copy.id = project.nextId();
        project.*items << std::move(copy);
    }
}

void takeFreeNames(Project& fragment, const QStringList& taken) {
    const Model piece = fragment.models.first();
    const QSet<QString> clashing(taken.begin(), taken.end());
    QStringList all = taken + piece.diagram.names();
    for (const Node& node : piece.diagram.nodes()) {
        if (!clashing.contains(node.name()))
            continue;
        all << uniqueName(node.name(), all);
        setProperty(fragment, piece.id, node.id, element::name, all.last());
    }
}

/// A blank model takes all the piece's settings. Another takes only the rewards and conditions that it lacks.
void adoptSettings(Model& model, const Model& piece, bool isBlank) {
    for (const Field* field : notationOf(model).description().modelFields) {
        if (field->isBindings()) {
            Bindings bindings = model.properties.bindings(*field);
            for (const Binding& binding : piece.properties.bindings(*field)) {
                if (!find(std::as_const(bindings), binding.name))
                    bindings << binding;
            }
            model.properties.set(*field, bindings);
        } else if (!model.properties.has(*field) && (isBlank || field->holdsExpressions())) {
            model.properties.set(*field, piece.properties.value(*field));
        }
    }
}

} // namespace

Project fragmentOf(const Project& project, const Model& model, const QList<Id>& nodes) {
    QSet<Id> others;
    for (const Node& node : model.diagram.nodes())
        others << node.id;
    for (const Id id : nodes)
        others.remove(id);
    Model piece = model;
    piece.diagram.remove(others);
    if (!others.isEmpty()) {
        Fields kept = notationOf(model).description().modelFields;
        std::erase_if(kept, [](const Field* field) { return field->type != Field::Type::Choice; });
        piece.properties.keepOnly(kept);
    }

    const Needs needs(project, piece);
    const auto needed = [&](auto items) {
        items.removeIf([&](const auto& item) { return !needs.has(item); });
        return items;
    };
    Project fragment{.parameters = needed(project.parameters),
                     .models = needed(project.models),
                     .dataSets = needed(project.dataSets),
                     .analyses = needed(project.analyses)};
    fragment.properties.set(study::timeUnit, project.properties.text(study::timeUnit));
    fragment.models.removeIf([&](const Model& other) { return other.id == piece.id; });
    fragment.models.prepend(piece);
    return fragment;
}

void mergeNeeds(Project& project, Project& fragment, Namesakes namesakes) {
    // Each renaming rewrites the items that use the name, which may then differ from their namesakes in turn.
    for (bool mayDiffer = namesakes == Namesakes::Rename; mayDiffer;)
        mayDiffer =
            renameOne(project, fragment, &Project::dataSets) || renameOne(project, fragment, &Project::analyses) ||
            renameOne(project, fragment, &Project::parameters) || renameOne(project, fragment, &Project::models, 1);
    addMissing(project, &Project::parameters, fragment.parameters);
    addMissing(project, &Project::models, fragment.models.mid(1));
    addMissing(project, &Project::dataSets, fragment.dataSets);
    addMissing(project, &Project::analyses, fragment.analyses);
}

QList<Id> insertPiece(Model& model, Project fragment, QPointF offset) {
    takeFreeNames(fragment, model.diagram.names());
    const Model& piece = fragment.models.first();
    const NotationStyle& style = styleOf(model);
    const QList<Node>& nodes = piece.diagram.nodes();
    const auto suitsModel = [&](const Node& node) {
        return node.is(element::note) || (node.is(crew::kind) && notationOf(model).nodeKind(node.kind));
    };
    if (piece.notation != model.notation && !std::ranges::all_of(nodes, suitsModel))
        throw Error(Tr::tr("These elements belong to another kind of model: %1.")
                        .arg(Tr::tr(notationOf(piece).description().title)));

    const bool isBlank = style.isBlank(model.diagram);
    const auto isFixture = [&](const Node& node) { return style.isFixture(node.kind); };
    const bool replacesAll = isBlank && std::ranges::count_if(nodes, isFixture) == model.diagram.nodes().size();
    if (replacesAll)
        model.diagram = {};
    if (piece.notation == model.notation)
        adoptSettings(model, piece, isBlank);

    QList<Id> added;
    QHash<Id, Id> newIds;
    for (Node node : nodes) {
        if (isFixture(node) && !replacesAll)
            continue;
        const Id old = std::exchange(node.id, noId);
        node.position = node.position.value_or(QPointF()) + offset;
        added << model.diagram.add(node);
        newIds.insert(old, added.last());
    }
    for (Edge edge : piece.diagram.edges()) {
        edge.id = noId;
        edge.from = newIds.value(edge.from, noId);
        edge.to = newIds.value(edge.to, noId);
        for (QPointF& bend : edge.waypoints)
            bend += offset;
        if (edge.from != noId && edge.to != noId)
            added << model.diagram.add(edge);
    }
    return added;
}

} // namespace nines::canvas
