#include "core/evaluation/evaluator_state.h"
#include "core/model/meaning.h"
#include "core/support/contract.h"

namespace nines {
namespace {

bool haveMember(const QBitArray& a, const QBitArray& b) {
    return (a & b).count(true) > 0;
}

/// Of two lists with the same names.
QBitArray changedParameters(const QList<Parameter>& before, const QList<Parameter>& after) {
    QBitArray changed(before.size());
    for (qsizetype i = 0; i < before.size(); ++i)
        changed.setBit(i, before[i].expression != after[i].expression || before[i].start != after[i].start);
    return changed;
}

/// As `Reach::models` counts them. A name that leads to no model may have led to one before, so it counts as changed.
QBitArray changedModels(const QList<Model>& before, const QList<Model>& after) {
    QBitArray changed(before.size() + 1, true);
    for (qsizetype i = 0; i < before.size(); ++i)
        changed.setBit(i, !sameMeaning(before[i], after[i]));
    return changed;
}

} // namespace

void Evaluator::revise(Project project, Job job) {
    if (m_state->revise(project, job))
        return;
    project.models.detach(); // So that the next revision can change them in place.
    m_state = std::make_unique<State>(std::move(project), std::move(job));
}

void Evaluator::forgetSolutions() {
    m_state->forgetSolutions();
}

bool Evaluator::State::canRevise(const Project& edited, const Job& job) const {
    const auto isSameItem = [](const Model& a, const Model& b) {
        return a.id == b.id && a.name == b.name && a.notation == b.notation;
    };
    // Refusals and partial solutions are remembered, and hold only under those limits.
    return job.memoryLimit() == m_job.memoryLimit() && job.precision() == m_job.precision() &&
           std::ranges::equal(m_project.models, edited.models, isSameItem) &&
           (m_project.models.isDetached() || changedModels(m_project.models, edited.models).count(true) == 1);
}

bool Evaluator::State::revise(const Project& edited, const Job& job) {
    if (!canRevise(edited, job))
        return false;
    m_job = job;
    // Names give the pins their indices, and decide what a subject means: a parameter, or else a place.
    const bool keepsNames = namesOf(m_project.parameters) == namesOf(edited.parameters);
    const QBitArray models = changedModels(m_project.models, edited.models);
    const QBitArray parameters = keepsNames ? changedParameters(m_project.parameters, edited.parameters) : QBitArray();
    if (!keepsNames || m_project.properties != edited.properties)
        m_systems.clear();

    // An edit may add a reference or remove one, so what a model reaches counts both before it and after it.
    dropSystemsThatReach(parameters, models);
    for (qsizetype i = 0; i < m_project.models.size(); ++i) {
        if (!keepsNames || models.testBit(i))
            retire(m_project.models[i]);
    }
    takeOver(edited);
    if (keepsNames)
        m_dependencies.forget();
    else
        m_dependencies.forgetNamesToo();
    dropSystemsThatReach(parameters, models);
    return true;
}

void Evaluator::State::forgetSolutions() {
    m_systems.clear();
}

void Evaluator::State::dropSystemsThatReach(const QBitArray& parameters, const QBitArray& models) {
    for (const Model& model : m_project.models) {
        try {
            // A fit depends on data and settings, which are not followed here.
            const Dependencies::Reach& reach = m_dependencies.ofModel(model);
            if (haveMember(reach.names, parameters) || haveMember(reach.models, models) || !reach.fits.isEmpty())
                m_systems.drop(model.id);
        } catch (const Error&) {
            m_systems.drop(model.id);
        }
    }
}

void Evaluator::State::retire(const Model& model) {
    if (auto entry = m_compiled.extract(model.id); entry && entry.mapped())
        m_predecessors.insert_or_assign(model.id, Predecessor{model, std::move(entry.mapped())});
}

void Evaluator::State::takeOver(const Project& edited) {
    [[maybe_unused]] const Model* const address = m_project.models.constData();
    QList<Model> models = std::move(m_revisable.models);
    for (qsizetype i = 0; i < models.size(); ++i) {
        if (!sameMeaning(models.at(i), edited.models[i]))
            models[i] = edited.models[i];
    }
    m_revisable = edited;
    m_revisable.models = std::move(models);
    NINES_ENSURES(m_project.models.constData() == address);

    m_timeUnit = *findUnit(m_project.properties.text(study::timeUnit));
    m_definitions.assign(m_project.parameters.size(), {});
    m_targets.clear();
    m_nearMisses.clear();
    m_fits.clear();
}

} // namespace nines
