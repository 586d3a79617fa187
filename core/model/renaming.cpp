#include "core/model/renaming.h"

#include "core/expression/names.h"
#include "core/model/crews.h"
#include "core/model/usage.h"

namespace nines {
namespace {

using Subject = Renaming::Subject;
using Role = Reference::Role;

class Rewriter {
public:
    Rewriter(const Project& before, const Renaming& renaming) : m_renaming(renaming), m_resolver(before) {}

    QString expression(QString text, const Model* owner = nullptr, const QString& seen = {}) {
        std::vector<Reference> found;
        try {
            found = references(Expression::parse(text), seen);
        } catch (const Error&) {
            return text; // It is in the problem list already, and its names cannot be told for sure.
        }
        for (auto reference = found.rbegin(); reference != found.rend(); ++reference) {
            const QString name = newName(*reference, owner);
            if (name != reference->name)
                text.replace(reference->begin, reference->end - reference->begin,
                             (reference->role == Role::Place ? "#" : "") + quotedName(name));
        }
        return text;
    }

    Bindings bindings(Bindings list, bool namesParameters, const Model* owner = nullptr) {
        for (Binding& binding : list) {
            binding.name = renamed(binding.name, namesParameters && is(Subject::Parameter));
            binding.expression = expression(binding.expression, owner);
        }
        return list;
    }

    Properties::Value value(const Properties& properties, const Field& field, const Model* owner) {
        const auto one = [&](const QString& text) {
            return field.holdsExpressions() ? expression(text, owner, modelSeenBy(properties, field))
                                            : renamed(text, isNamedBy(field, owner));
        };
        if (field.isBindings())
            return bindings(properties.bindings(field), field.type == Field::Type::Overrides, owner);
        if (!field.isList())
            return one(properties.text(field));
        QStringList list = properties.list(field);
        std::ranges::transform(list, list.begin(), one);
        return list;
    }

    void settings(Properties& properties, const Fields& fields) {
        for (const Field* field : fields) {
            if (properties.has(*field))
                properties.set(*field, value(properties, *field, nullptr));
        }
    }

private:
    bool is(Subject subject) const { return m_renaming.subject == subject; }
    bool isElementOf(const Model* model) const {
        return is(Subject::Element) && model && model->id == m_renaming.model;
    }
    QString renamed(const QString& name, bool applies) const {
        return applies && name == m_renaming.from ? m_renaming.to : name;
    }

    bool isNamedBy(const Field& field, const Model* owner) const {
        switch (field.type) {
        case Field::Type::Parameter: return is(Subject::Parameter);
        case Field::Type::Model: return is(Subject::Model);
        case Field::Type::DataSet: return is(Subject::DataSet);
        case Field::Type::Element:
        case Field::Type::Elements: return isElementOf(owner);
        default: return false;
        }
    }

    QString newName(const Reference& reference, const Model* owner) {
        const bool inRenamedModel = isElementOf(m_resolver.context(reference, owner));
        switch (reference.role) {
        case Role::Value:
            return renamed(reference.name,
                           m_resolver.isLocal(reference, owner) ? inRenamedModel : is(Subject::Parameter));
        case Role::Override: return renamed(reference.name, is(Subject::Parameter));
        case Role::Place:
        case Role::Element: return renamed(reference.name, inRenamedModel);
        case Role::Analysis: return renamed(reference.name, is(Subject::Analysis));
        case Role::Model: return newMeasuredName(reference.name);
        }
        return reference.name;
    }

    QString newMeasuredName(const QString& name) {
        const auto [model, part] = m_resolver.measured(name);
        if (!model || part == noId)
            return renamed(name, is(Subject::Model));
        const QString partName = model->diagram.node(part)->name();
        const QString qualifier = name == partName ? QString() : renamed(model->name, is(Subject::Model)) + '.';
        return qualifier + renamed(partName, isElementOf(model));
    }

    const Renaming& m_renaming;
    NameResolver m_resolver;
};

void rewriteAll(Project& project, const Renaming& renaming) {
    const Project before = project;
    Rewriter rewriter(before, renaming);
    rewriter.settings(project.properties, study::fields());
    for (Parameter& parameter : project.parameters) {
        parameter.expression = rewriter.expression(parameter.expression);
        parameter.uncertainty = rewriter.expression(parameter.uncertainty);
        parameter.start = rewriter.expression(parameter.start);
    }
    for (const Model& model : before.models) {
        forEachField(model, [&](Id element, const Field& field, const Properties& properties) {
            if (!properties.has(field))
                return;
            if (const auto value = rewriter.value(properties, field, &model); value != properties.value(field))
                editProperties(*find(project.models, model.id), element).set(field, value);
        });
    }
    for (SavedAnalysis& analysis : project.analyses) {
        if (const Fields* options = analysisOptions(analysis.kind))
            rewriter.settings(analysis.settings, *options);
    }
    for (SavedMeasure& measure : project.measures)
        measure.expression = rewriter.expression(measure.expression);
    for (Scenario& scenario : project.scenarios)
        scenario.overrides = rewriter.bindings(scenario.overrides, true);
}

/// The models that name the crew of `owner`.
QSet<Id> clientsOf(const Project& project, const Model& owner, const QString& name) {
    QSet<Id> clients;
    for (const Model* model : crew::modelsServed(project, owner, name)) {
        if (!crew::dependents(project, *model, name).isEmpty())
            clients << model->id;
    }
    return clients;
}

const Node* crewNamed(const Model& model, const QString& name) {
    const Node* node = model.diagram.nodeNamed(name);
    return node && node->is(crew::kind) ? node : nullptr;
}

/// A submodel has one name for the crews of all the models that use it, so those crews are renamed together.
void rewriteCrew(Project& project, const Renaming& renaming) {
    const Project before = project;
    QSet<Id> clients = clientsOf(before, *find(before.models, renaming.model), renaming.from);
    QSet<Id> owners = {renaming.model};
    for (qsizetype known = 0; known < owners.size();) {
        known = owners.size();
        for (const Model& other : before.models) {
            const Node* twin = owners.contains(other.id) ? nullptr : crewNamed(other, renaming.from);
            if (!twin || !clients.intersects(clientsOf(before, other, renaming.from)))
                continue;
            if (other.diagram.nodeNamed(renaming.to)) {
                throw Error(Tr::tr("The crew of “%1” serves the same submodel, and the name “%2” is taken there. "
                                   "Choose another.")
                                .arg(other.name, renaming.to));
            }
            clients += clientsOf(before, other, renaming.from);
            owners << other.id;
            rewriteAll(project, {Subject::Element, renaming.from, renaming.to, other.id});
            editProperties(*find(project.models, other.id), twin->id).set(element::name, renaming.to);
        }
    }
    for (const Id client : std::as_const(clients)) {
        forEachField(*find(before.models, client), [&](Id element, const Field& field, const Properties& properties) {
            if (field.type == Field::Type::Crew && properties.text(field) == renaming.from)
                editProperties(*find(project.models, client), element).set(field, renaming.to);
        });
    }
}

} // namespace

void rewriteUses(Project& project, const Renaming& renaming) {
    const Model* owner =
        renaming.subject == Subject::Element ? find(std::as_const(project.models), renaming.model) : nullptr;
    if (owner && crewNamed(*owner, renaming.from))
        rewriteCrew(project, renaming);
    rewriteAll(project, renaming);
}

} // namespace nines
