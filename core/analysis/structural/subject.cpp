#include "core/analysis/structural/subject.h"

#include "core/analysis/options.h"
#include "core/expression/names.h"
#include "core/model/crews.h"
#include "core/model/timing.h"
#include "core/notations/block/block_notation.h"
#include "core/notations/components/flow_diagram.h"
#include "core/notations/tree/tree_notation.h"
#include "core/support/numbers.h"

#include <cmath>

namespace nines::logic {
namespace {

bool lacksSteadyState(const Instance& instance) {
    return std::ranges::any_of(instance.components, [](const Component& component) {
        if (const auto* life = std::get_if<Life>(&component.behaviour))
            return life->testInterval > 0 || (life->repair.never() && !life->failure.never());
        const auto* submodel = std::get_if<Submodel>(&component.behaviour);
        return submodel && submodel->system->solve({}, submodel->scope).complement == 0;
    });
}

} // namespace

const Model& requireStructure(const Project& project, const Properties& settings) {
    const Model& model = requireModel(project, settings.text(option::model));
    if (!traitsOf(model).hasComponents)
        throw Error(Tr::tr("This analysis is for fault trees and block diagrams. Choose one as the model."),
                    locate(model));
    return model;
}

std::optional<Properties> suggestStructure(const Project& project, Id item) {
    return suggestModelOf(&Traits::hasComponents, project, item);
}

Subject::Subject(const Request& request)
    : m_job(request.job), m_evaluator(request.project, request.job), m_scope(m_evaluator.scope()),
      m_model(&requireStructure(m_scope.project(), request.settings)) {
    m_whole = m_scope.system(*m_model);
    m_system = m_whole->asLogic();
    if (!m_system)
        throwIgnoresDemand(locate(*m_model, &block::demand));
    m_name = request.settings.has(option::model) ? m_model->name : "top";
    if (const QString gate = request.settings.text(gateOption); !gate.isEmpty()) {
        const Node* node = m_model->diagram.nodeNamed(gate);
        if (!node)
            throw Error(Tr::tr("There is no gate “%1”.").arg(gate) + suggestion(gate, m_model->diagram.names()),
                        locate(*m_model));
        m_system = &m_system->part(m_part = node->id);
        m_name = gate;
    }
    m_ignoresCrews = m_system->isCoupled();
    m_system = &m_system->withoutCrews();

    const Instance& instance = m_system->instance();
    if (std::ranges::all_of(instance.components,
                            [](const Component& source) { return std::holds_alternative<Fixed>(source.behaviour); }))
        return;
    m_time = optionalNumber(m_scope, request.settings, timeOption);
    if (!m_time && m_scope.isParameter(missionTime) && !request.project.properties.has(study::missionTime))
        m_time = m_scope.parameter(missionTime);
    if (!m_time && (!m_system->testedLives(m_job).empty() || lacksSteadyState(instance)))
        m_time = m_scope.number(Expression::parse(missionOf(request.project)));
    m_when = Moment::of(m_time).isLongRun
                 ? Tr::tr("in the steady state")
                 : Tr::tr("at %1 %2").arg(roundedText(*m_time), request.project.properties.text(study::timeUnit));
}

Label Subject::title(const QString& pattern) const {
    const QString text = pattern.arg(m_part == noId ? m_model->name : m_name);
    return m_when.isEmpty() ? text : text + ", " + m_when;
}

const std::vector<UpDown>& Subject::states() {
    if (!m_states) {
        Inquiry inquiry{m_scope};
        m_states = statesOf(m_system->readVariables(importanceMoment(*m_system, m_time, m_job), inquiry));
    }
    return *m_states;
}

Result Subject::top() {
    const QString time = Moment::of(m_time).isLongRun ? QString() : ", " + exactText(*m_time);
    return {.name = "unavailability(" + quotedName(m_name) + time + ')',
            .estimate = m_scope.solve(*m_model, {.time = m_time, .part = m_part}),
            .title = Tr::tr("Unavailability")};
}

Estimate Subject::independentTop() {
    return m_ignoresCrews ? m_system->solve({.time = m_time}, m_scope) : top().estimate;
}

QStringList Subject::warnings() const {
    return m_ignoresCrews ? QStringList{crew::ignoredText(*m_model)} : QStringList();
}

std::vector<Subject::Conditional> Subject::conditionals() {
    std::vector<UpDown> trial = states();
    const UpDown whole = diagram().probability(trial);
    const std::vector<Criticality> criticalities = diagram().criticalities(trial, false, m_job);
    // The system is linear in each variable. Where following that line would cancel, it is solved again.
    const auto given = [&](int variable, UpDown state, double rise) {
        constexpr double cancellation = 1e-4;
        const UpDown linear{whole.up - rise, whole.down + rise};
        if (linear.up >= cancellation * whole.up && linear.down >= cancellation * whole.down)
            return linear;
        m_job.checkpoint();
        const UpDown kept = std::exchange(trial[variable], state);
        const UpDown exact = diagram().probability(trial);
        trial[variable] = kept;
        return exact;
    };
    std::vector<Conditional> result(trial.size(), {0, whole, whole});
    for (const int variable : diagram().components()) {
        const double birnbaum = criticalities[variable].birnbaum();
        const UpDown own = trial[variable];
        result[variable] = {birnbaum, given(variable, {0, 1}, birnbaum * own.up),
                            given(variable, {1, 0}, -birnbaum * own.down)};
    }
    return result;
}

QList<Id> Subject::elementsOf(const std::vector<int>& variables) {
    if (!m_repeats) {
        m_repeats.emplace();
        for (const Node& node : m_model->diagram.nodes()) {
            if (node.properties.has(component::original))
                m_repeats->insert(node.properties.text(component::original), node.id);
        }
    }
    QList<Id> elements;
    for (const int variable : variables) {
        for (const Id element : m_system->variableElements(variable))
            elements << element << m_repeats->values(m_model->diagram.node(element)->name());
    }
    return elements;
}

} // namespace nines::logic
