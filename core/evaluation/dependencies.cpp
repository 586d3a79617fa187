#include "core/evaluation/dependencies.h"

#include "core/evaluation/fits.h"
#include "core/expression/names.h"

#include <QScopeGuard>

namespace nines {
namespace {

/// Keeps the evaluator's recursion inside a thread's stack.
constexpr std::size_t deepestReference = 400;

void merge(Dependencies::Reach& reach, const Dependencies::Reach& other) {
    reach.names |= other.names;
    reach.solves |= other.solves;
    reach.fits << other.fits;
    reach.fits.removeDuplicates();
}

} // namespace

Dependencies::Dependencies(const Project& project)
    : m_project(project), m_resolver(project), m_nextIndex(int(project.parameters.size())),
      m_parameters(project.parameters.size()), m_models(project.models.size()) {
    for (int i = 0; i < project.parameters.size(); ++i)
        m_indices.insert(project.parameters[i].name, i);
    // A file written by hand may define "λ_A", which an expression reads as "lambda_A".
    for (int i = 0; i < project.parameters.size(); ++i) {
        if (const QString spelt = canonicalName(project.parameters[i].name); !m_indices.contains(spelt))
            m_indices.insert(spelt, i);
    }
}

int Dependencies::indexOf(const QString& name) {
    const auto found = m_indices.constFind(name);
    return found != m_indices.cend() ? *found : *m_indices.insert(name, m_nextIndex++);
}

const Dependencies::Reach& Dependencies::ofParameter(int index) {
    if (m_parameters[index].reach)
        return *m_parameters[index].reach;
    const Parameter& parameter = m_project.parameters[index];
    return visit(
        m_parameters[index], parameter.name, [&] { return Location::ofParameter(parameter.name); },
        [&](Reach& reach) { addText(reach, parameter.expression, nullptr); });
}

const Dependencies::Reach& Dependencies::ofModel(const Model& model) {
    Vertex& vertex = m_models.at(&model - m_project.models.constData());
    if (vertex.reach)
        return *vertex.reach;
    return visit(
        vertex, model.name, [&] { return locate(model); },
        [&](Reach& reach) {
            QSet<QString> seen;
            forEachField(model, [&](Id element, const Field& field, const Properties& properties) {
                // An empty name would mean the main model, which may be this one.
                if (field.type == Field::Type::Model && !properties.has(field) && properties.applies(field))
                    throw Error(Tr::tr("A value is missing."), locateElement(model, element, &field));
                if (!properties.has(field) || !properties.applies(field))
                    return;
                if (field.type == Field::Type::Model)
                    addModel(reach, properties.is(field, "top") ? m_project.mainModel()
                                                                : find(m_project.models, properties.text(field)));
                for (const QString& text : expressionsIn(properties, field)) {
                    if (!seen.contains(text))
                        addText(reach, *seen.insert(text), &model);
                }
            });
        });
}

Dependencies::Reach Dependencies::ofExpression(const Expression& expression, const Model* owner) {
    Reach reach;
    addExpression(reach, expression, owner);
    return reach;
}

const Dependencies::Reach& Dependencies::visit(Vertex& vertex, const QString& name,
                                               const std::function<Location()>& location,
                                               const std::function<void(Reach&)>& gather) {
    if (vertex.onPath) {
        QStringList cycle;
        for (const auto& [step, stepName] : m_path) {
            if (step == &vertex || !cycle.isEmpty())
                cycle << stepName;
        }
        throw Error(
            Tr::tr("It depends on itself: %1. Remove one of these references.").arg((cycle << name).join(" → ")),
            location());
    }
    if (m_path.size() >= deepestReference)
        throw Error(Tr::tr("Parameters and models refer to one another more than %1 deep.").arg(deepestReference),
                    location());
    vertex.onPath = true;
    m_path.emplace_back(&vertex, name);
    const auto leave = qScopeGuard([&] {
        vertex.onPath = false;
        m_path.pop_back();
    });
    Reach reach;
    gather(reach);
    return vertex.reach.emplace(std::move(reach));
}

void Dependencies::addText(Reach& reach, const QString& text, const Model* owner) {
    Expression expression;
    try {
        expression = Expression::parse(text);
    } catch (const Error&) {
        return; // Whoever evaluates it reports the fault, with its place.
    }
    addExpression(reach, expression, owner);
}

void Dependencies::addExpression(Reach& reach, const Expression& expression, const Model* owner) {
    for (const Reference& reference : references(expression)) {
        if (reference.role == Reference::Role::Value && !m_resolver.isLocal(reference, owner)) {
            addName(reach, reference.name);
        } else if (reference.role == Reference::Role::Model) {
            addModel(reach, m_resolver.measured(reference.name).model);
        } else if (reference.role == Reference::Role::Analysis) {
            merge(reach, {.fits = {reference.name}});
            for (int dimension = 0; dimension < mostFitDimensions; ++dimension)
                addName(reach, drawName(reference.name, dimension));
        }
    }
}

void Dependencies::addName(Reach& reach, const QString& name) {
    const int index = indexOf(name);
    if (reach.contains(index))
        return;
    if (isParameter(index))
        merge(reach, ofParameter(index));
    reach.names.resize(std::max<qsizetype>(reach.names.size(), index + 1));
    reach.names.setBit(index);
}

void Dependencies::addModel(Reach& reach, const Model* model) {
    reach.solves = true;
    if (model)
        merge(reach, ofModel(*model));
}

} // namespace nines
