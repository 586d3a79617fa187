#include "core/model/crews.h"

#include "core/expression/names.h"
#include "core/model/timing.h"
#include "core/model/usage.h"

#include <algorithm>
#include <functional>

namespace nines::crew {
namespace {

/// Visits the fields of one type that apply and are filled in.
void forEachNaming(const Model& model, Field::Type type, const std::function<void(Id, const QString&)>& visit) {
    forEachField(model, [&](Id element, const Field& field, const Properties& properties) {
        if (field.type == type && properties.has(field) && properties.applies(field))
            visit(element, properties.text(field));
    });
}

const Model* submodelNamed(const Project& project, const QString& name) {
    return name == u"top" ? project.mainModel() : find(project.models, name);
}

bool declares(const Model& model, const QString& crew) {
    return std::ranges::any_of(crewsOf(model), [&](const Node* node) { return node->name() == crew; });
}

/// The model and those below it, short of each that `stops`. A circle of submodels is walked once.
QList<const Model*> modelsFrom(const Project& project, const Model& model,
                               const std::function<bool(const Model&)>& stops) {
    QList<const Model*> found = {&model};
    for (qsizetype next = 0; next < found.size(); ++next) {
        QSet<QString> seen;
        forEachNaming(*found[next], Field::Type::Model, [&](Id, const QString& name) {
            if (seen.contains(name))
                return;
            seen << name;
            if (const Model* inner = submodelNamed(project, name); inner && !found.contains(inner) && !stops(*inner))
                found << inner;
        });
    }
    return found;
}

QList<const Model*> modelsFrom(const Project& project, const Model& model) {
    return modelsFrom(project, model, [](const Model&) { return false; });
}

QSet<QString> namedIn(const Model& model) {
    QSet<QString> names;
    forEachNaming(model, Field::Type::Crew, [&](Id, const QString& name) { names << name; });
    return names;
}

bool wants(const Project& project, const Model& model, const QString& crew) {
    return !declares(model, crew) && std::ranges::any_of(modelsServed(project, model, crew), [&](const Model* served) {
        return namedIn(*served).contains(crew);
    });
}

} // namespace

ElementKind elementKind() {
    return {kind,
            Tr::mark("Repair crew"),
            "Crew",
            {&element::name, &size, &order, &cost, &element::description},
            &element::name};
}

QList<const Node*> crewsOf(const Model& model) {
    QList<const Node*> crews;
    for (const Node& node : model.diagram.nodes()) {
        if (node.is(kind))
            crews << &node;
    }
    return crews;
}

QList<const Model*> modelsServed(const Project& project, const Model& model, const QString& crew) {
    return modelsFrom(project, model, [&](const Model& inner) { return declares(inner, crew); });
}

QStringList wantedBy(const Project& project, const Model& model) {
    QSet<QString> named;
    for (const Model* inner : modelsFrom(project, model))
        named += namedIn(*inner);
    QStringList names = named.values();
    names.removeIf([&](const QString& name) { return !wants(project, model, name); });
    names.sort();
    return names;
}

QList<Id> dependents(const Project& project, const Model& model, const QString& crew) {
    QList<Id> elements;
    forEachNaming(model, Field::Type::Crew, [&](Id element, const QString& name) {
        if (name == crew)
            elements << element;
    });
    QHash<QString, bool> isWanting;
    forEachNaming(model, Field::Type::Model, [&](Id element, const QString& name) {
        if (!isWanting.contains(name)) {
            const Model* inner = submodelNamed(project, name);
            isWanting.insert(name, inner != nullptr && wants(project, *inner, crew));
        }
        if (isWanting.value(name))
            elements << element;
    });
    return elements;
}

QStringList offeredTo(const Project& project, const Model& model) {
    QStringList names;
    for (const Node* node : crewsOf(model))
        names << node->name();
    const auto isIt = [&](const Model* inner) { return inner->id == model.id; };
    for (const Model& above : project.models) {
        const QList<const Node*> crews = crewsOf(above);
        if (crews.isEmpty() || std::ranges::none_of(modelsFrom(project, above), isIt))
            continue;
        for (const Node* node : crews)
            names << node->name();
    }
    names.removeDuplicates();
    return names;
}

bool hasWork(const Project& project, const Model& model) {
    return std::ranges::any_of(modelsFrom(project, model), [&](const Model* inner) {
        return std::ranges::any_of(
            crewsOf(*inner), [&](const Node* node) { return !dependents(project, *inner, node->name()).isEmpty(); });
    });
}

QString noMembersText() {
    return Tr::tr("A crew with no members would never repair anything. Give it at least one.");
}

QString unusedText(const QString& crew) {
    return Tr::tr("Nothing uses the crew “%1”, so it has no effect. Choose it in the repair of a component, or in a "
                  "transition of a submodel.")
        .arg(crew);
}

QString inDiscreteTimeText() {
    return Tr::tr("A chain in discrete time cannot wait for a crew. Give it continuous time, or leave the crew out.");
}

QString ignoredText(const Model& model) {
    return Tr::tr("The probabilities and shares listed here do not account for the crews of “%1”: they are those of "
                  "parts that never wait for repair.")
        .arg(model.name);
}

std::vector<Problem> check(const Project& project, const Model& model) {
    constexpr auto warning = Problem::Severity::Warning;
    std::vector<Problem> problems;
    for (const Node* node : crewsOf(model)) {
        if (dependents(project, model, node->name()).isEmpty())
            problems.push_back({unusedText(node->name()), locate(model, *node), warning});
    }
    std::optional<QStringList> offered;
    forEachNaming(model, Field::Type::Crew, [&](Id element, const QString& name) {
        const Location place = locateElement(model, element, &needed);
        if (!offered)
            offered = offeredTo(project, model);
        if (countsSteps(model)) {
            problems.push_back({inDiscreteTimeText(), place});
        } else if (!offered->contains(name)) {
            problems.push_back(
                {Tr::tr("There is no crew “%1” in this model or in any that uses it, so this never waits.").arg(name) +
                     suggestion(name, *offered),
                 place, warning});
        }
    });
    return problems;
}

} // namespace nines::crew
