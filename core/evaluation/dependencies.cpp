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
    reach.overridden |= other.overridden;
    reach.models |= other.models;
    reach.solves |= other.solves;
    reach.fits << other.fits;
    reach.fits.removeDuplicates();
}

void include(QBitArray& set, qsizetype index) {
    set.resize(std::max(set.size(), index + 1));
    set.setBit(index);
}

QString causeOfCycle(const QStringList& path, const QString& parameter) {
    const QString cause = Tr::tr("It depends on itself: %1. Remove one of these references.").arg(path.join(" → "));
    if (parameter.isEmpty())
        return cause;
    return cause + ' ' + Tr::tr("Or give “%1” a start value, to iterate the cycle to its fixed point.").arg(parameter);
}

} // namespace

CyclicReference::CyclicReference(const QStringList& path, const QString& parameter, const Location& location)
    : Error(causeOfCycle(path, parameter), location), m_parameter(parameter) {}

Dependencies::Dependencies(const Project& project) : m_project(project) {
    forgetNamesToo();
}

void Dependencies::forgetNamesToo() {
    const QList<Parameter>& parameters = m_project.parameters;
    m_indices.clear();
    m_nextIndex = int(parameters.size());
    for (int i = 0; i < parameters.size(); ++i)
        m_indices.insert(parameters[i].name, i);
    // A file written by hand may define "λ_A", which an expression reads as "lambda_A".
    for (int i = 0; i < parameters.size(); ++i) {
        if (const QString spelt = canonicalName(parameters[i].name); !m_indices.contains(spelt))
            m_indices.insert(spelt, i);
    }
    forget();
}

int Dependencies::indexOf(const QString& name) {
    const auto found = m_indices.constFind(name);
    return found != m_indices.cend() ? *found : *m_indices.insert(name, m_nextIndex++);
}

void Dependencies::forget() {
    m_resolver.emplace(m_project);
    m_parameters.assign(m_project.parameters.size(), {});
    m_models.assign(m_project.models.size(), {});
    m_started.clear();
    for (int i = 0; i < m_project.parameters.size(); ++i) {
        if (m_project.parameters[i].hasStart())
            m_started.push_back(i);
    }
}

const Dependencies::Reach& Dependencies::ofParameter(int index) {
    return wholeOf(m_parameters[index], directOfParameter(index));
}

const Dependencies::Reach& Dependencies::ofModel(const Model& model) {
    return wholeOf(m_models.at(&model - m_project.models.constData()), directOfModel(model));
}

Dependencies::Reach Dependencies::ofExpression(const Expression& expression, const Model* owner) {
    Reach reach;
    addExpression(reach, expression, owner);
    return throughCycles(std::move(reach));
}

std::vector<int> Dependencies::cycleOf(int index) {
    std::vector<int> members;
    if (!m_project.parameters[index].hasStart())
        return members;
    std::ranges::copy_if(m_started, std::back_inserter(members), [&](int other) {
        return ofParameter(index).contains(other) && ofParameter(other).contains(index);
    });
    return members;
}

Expression Dependencies::startOf(int index) {
    Expression start = Expression::parse(m_project.parameters[index].start);
    if (ofExpression(start).contains(index))
        throw Error(Tr::tr("A start value cannot depend on its own cycle. Give a number."));
    return start;
}

bool Dependencies::encloses(int outer, int inner) {
    const Reach& reach = directOfParameter(outer);
    return outer != inner && reach.contains(inner) &&
           (reach.overridden & directOfParameter(inner).names).count(true) > 0;
}

const Dependencies::Reach& Dependencies::wholeOf(Vertex& vertex, const Reach& direct) {
    if (m_started.empty())
        return direct;
    if (!vertex.whole)
        vertex.whole = throughCycles(direct);
    return *vertex.whole;
}

Dependencies::Reach Dependencies::throughCycles(Reach reach) {
    std::vector<int> unmerged = m_started;
    const auto next = [&] { return std::ranges::find_if(unmerged, [&](int index) { return reach.contains(index); }); };
    for (auto reached = next(); reached != unmerged.end(); reached = next()) {
        merge(reach, directOfParameter(*reached));
        unmerged.erase(reached);
    }
    return reach;
}

const Dependencies::Reach& Dependencies::directOfParameter(int index) {
    if (m_parameters[index].direct)
        return *m_parameters[index].direct;
    const Parameter& parameter = m_project.parameters[index];
    return visit(
        m_parameters[index], parameter.name, [&] { return Location::ofParameter(parameter.name); },
        [&](Reach& reach) {
            addText(reach, parameter.expression, nullptr);
            if (parameter.hasStart())
                addText(reach, parameter.start, nullptr);
        });
}

const Dependencies::Reach& Dependencies::directOfModel(const Model& model) {
    Vertex& vertex = m_models.at(&model - m_project.models.constData());
    if (vertex.direct)
        return *vertex.direct;
    return visit(
        vertex, model.name, [&] { return locate(model); },
        [&](Reach& reach) {
            include(reach.models, &model - m_project.models.constData());
            QSet<QString> seen;
            forEachField(model, [&](Id element, const Field& field, const Properties& properties) {
                // An empty name would mean the main model, which may be this one.
                if (field.type == Field::Type::Model && !properties.has(field) && properties.applies(field))
                    throw Error(Tr::tr("A value is missing."), locateElement(model, element, &field));
                if (properties.has(field) && properties.applies(field))
                    addField(reach, model, field, properties, seen);
            });
        });
}

void Dependencies::throwCycle(const Vertex& vertex) const {
    const auto first = std::ranges::find(m_path, &vertex, &Step::vertex);
    QStringList names;
    QString parameter;
    for (const Step& step : std::span(first, m_path.end())) {
        names << step.name;
        if (parameter.isEmpty())
            parameter = (*step.location)().parameter;
    }
    throw CyclicReference(names << first->name, parameter, (*first->location)());
}

const Dependencies::Reach& Dependencies::visit(Vertex& vertex, const QString& name,
                                               const std::function<Location()>& location,
                                               const std::function<void(Reach&)>& gather) {
    if (vertex.onPath)
        throwCycle(vertex);
    if (m_path.size() >= deepestReference)
        throw Error(Tr::tr("Parameters and models refer to one another more than %1 deep.").arg(deepestReference),
                    location());
    vertex.onPath = true;
    m_path.push_back({&vertex, name, &location});
    const auto leave = qScopeGuard([&] {
        vertex.onPath = false;
        m_path.pop_back();
    });
    Reach reach;
    gather(reach);
    return vertex.direct.emplace(std::move(reach));
}

void Dependencies::addField(Reach& reach, const Model& model, const Field& field, const Properties& properties,
                            QSet<QString>& seen) {
    if (field.type == Field::Type::Model)
        addModel(reach,
                 properties.is(field, "top") ? m_project.mainModel() : find(m_project.models, properties.text(field)));
    if (field.type == Field::Type::Overrides) {
        for (const Binding& binding : properties.bindings(field))
            include(reach.overridden, indexOf(canonicalName(binding.name)));
    }
    for (const QString& text : expressionsIn(properties, field)) {
        if (!seen.contains(text))
            addText(reach, *seen.insert(text), &model);
    }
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
        if (reference.role == Reference::Role::Value && !m_resolver->isLocal(reference, owner)) {
            addName(reach, reference.name);
        } else if (reference.role == Reference::Role::Model) {
            addModel(reach, m_resolver->measured(reference.name).model);
        } else if (reference.role == Reference::Role::Override) {
            include(reach.overridden, indexOf(reference.name));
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
    if (isParameter(index) && !m_project.parameters[index].hasStart())
        merge(reach, directOfParameter(index));
    include(reach.names, index);
}

void Dependencies::addModel(Reach& reach, const Model* model) {
    reach.solves = true;
    if (model)
        merge(reach, directOfModel(*model));
    else
        include(reach.models, m_project.models.size());
}

} // namespace nines
