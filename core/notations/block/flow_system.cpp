#include "core/notations/block/flow_system.h"

#include "core/model/notation.h"
#include "core/notations/block/block_notation.h"
#include "core/notations/block/flow_gauge.h"
#include "core/notations/block/state_levels.h"
#include "core/notations/chain/markov_system.h"
#include "core/notations/components/sets.h"
#include "core/notations/crews/coupling.h"
#include "core/notations/crews/flows.h"
#include "core/notations/crews/logic_plant.h"
#include "core/numerics/dynamic/unit.h"
#include "core/numerics/flow/wire_flows.h"
#include "core/support/numbers.h"

#include <numeric>

namespace nines::block {

using logic::Moment;
using logic::Structure;

FlowSystem::FlowSystem(logic::Instance instance, FlowRule rule, const Scope& scope, std::shared_ptr<System> drawn)
    : m_instance(std::move(instance)), m_rule(std::make_shared<const FlowRule>(std::move(rule))), m_scope(scope),
      m_drawn(std::move(drawn)), m_coupled(crews::coupledComponents(m_instance)) {}

const logic::Submodel& FlowSystem::submodelOf(int component) const {
    return std::get<logic::Submodel>(m_instance.components[component].behaviour);
}

flow::Level FlowSystem::copyLevel(int component, flow::Level inner) const {
    return capacityOf(component).levelFor(inner);
}

flow::Level FlowSystem::componentLevel(int component, std::span<const flow::Level> copies) const {
    flow::Bundle bundle;
    for (const flow::Level copy : copies)
        bundle.add(copy);
    return m_rule->components[component].levelOf(bundle);
}

flow::Level FlowSystem::flowOf(std::span<const flow::Level> components) const {
    thread_local std::vector<flow::Level> nodes;
    return m_rule->circuit.evaluate(components, nodes);
}

flow::Level FlowSystem::levelOf(std::span<const flow::Level> components) const {
    const flow::Level level = flowOf(components);
    return m_rule->isUpAt(level) ? level : flow::failed;
}

Structure FlowSystem::anyOf(const std::vector<int>& components) const {
    Structure structure = *m_instance.structure;
    std::vector<int> events(structure.componentCount);
    for (int node = 0; node < std::ssize(structure.nodes); ++node) {
        if (structure.nodes[node].op == Structure::Op::Event)
            events[structure.nodes[node].value] = node;
    }
    Structure::Node top{.op = Structure::Op::Or};
    for (const int component : components)
        top.inputs.push_back(events[component]);
    structure.top = int(structure.nodes.size());
    structure.nodes.push_back(std::move(top));
    return structure;
}

logic::Instance FlowSystem::inSeries() const {
    std::vector<int> all(m_instance.components.size());
    std::iota(all.begin(), all.end(), 0);
    logic::Instance instance = m_instance;
    instance.structure = std::make_shared<const Structure>(anyOf(all));
    return instance;
}

logic::LogicSystem& FlowSystem::parts() {
    if (!m_parts)
        m_parts = crews::plainSystemOf(inSeries());
    return *m_parts;
}

bool FlowSystem::isAboutFlow(const Query& query) const {
    if (!query.subject || !FlowFunction::isNeededFor(query.subject))
        return false;
    return query.measure != Measure::Probability || query.subject.kind() != Expression::Kind::Name ||
           !m_instance.model->diagram.nodeNamed(flowName);
}

bool FlowSystem::isForLogic(const Query& query) const {
    if (query.measure == Measure::Capacity || query.measure == Measure::Shortfall || isAboutFlow(query))
        return false;
    const bool isImportance = query.measure == Measure::Birnbaum || query.measure == Measure::Criticality;
    return !demand() || query.part != noId || (query.subject && !isImportance);
}

void FlowSystem::requireMeaning(const Query& query) const {
    if (query.part != noId)
        throw Error(Tr::tr("Only a whole block diagram has a flow. Name the diagram, as in capacity(top)."));
    if (query.measure == Measure::Shortfall && !demand())
        throw Error(Tr::tr("Production is the share of a demand that is met, but the diagram has none. Give it one."),
                    locate(*m_instance.model, &block::demand));
}

Estimate FlowSystem::solveWhole(const Query& query, const Scope& scope) {
    switch (query.measure) {
    case Measure::Unavailability:
    case Measure::IntervalUnavailability:
    case Measure::Capacity:
    case Measure::Shortfall:
        return isOneChain(scope.job()) ? chain(scope.job()).solve(query, scope) : solveMean(query, scope);
    case Measure::Probability:
    case Measure::Reward:
    case Measure::Accumulated: return solveMean(query, scope);
    case Measure::Frequency:
        return isOneChain(scope.job()) ? chain(scope.job()).solve(query, scope) : solveFrequency(query, scope);
    case Measure::Unreliability:
    case Measure::Mttf:
    case Measure::TtfVariance:
    case Measure::Hazard:
    case Measure::Maintainability:
    case Measure::RepairRate: return solveHistory(query, scope);
    case Measure::States: return chain(scope.job()).solve(query, scope);
    case Measure::Birnbaum:
    case Measure::Criticality: return solveImportance(query, scope);
    case Measure::CutSets:
    case Measure::PathSets: logic::throwIgnoresDemand();
    case Measure::EverVisited:
    case Measure::Throughput:
    case Measure::Firings:
    case Measure::Sojourn:
    case Measure::SojournVariance:
    case Measure::Utilisation:
    case Measure::MeanQueue:
    case Measure::MeanWait: break;
    }
    throw Error(Tr::tr("This cannot be asked of a flow. Give the diagram a demand, and ask for its reliability or its "
                       "mean up and down times."));
}

Estimate FlowSystem::solve(const Query& query, const Scope& scope) {
    if (isForLogic(query))
        return m_drawn->solve(query, scope);
    return located(locate(*m_instance.model), [&] {
        requireMeaning(query);
        Estimate estimate = solveWhole(query, scope);
        noteExcessiveDemand(estimate);
        return estimate;
    });
}

flow::Level FlowSystem::fullLevel(int component) {
    const Capacity& capacity = capacityOf(component);
    if (capacity.ofState)
        return std::ranges::max(levelsOfStates(component));
    if (!capacity.ofFlow)
        return capacity.constant;
    FlowDiagram& inner = *submodelOf(component).system->asFlow();
    const flow::Level level = inner.snapshot({}).level;
    return capacity.levelFor(flow::meets(level, inner.demand().value_or(0)) ? level : flow::failed);
}

FlowSystem::Snapshot FlowSystem::snapshot(std::span<const int> failedCopies) {
    std::vector<flow::Level> inputs;
    for (int component = 0; const FlowRule::Component& own : m_rule->components) {
        const int lost = failedCopies.empty() ? 0 : failedCopies[component];
        inputs.push_back(own.levelOf(own.copies - lost, fullLevel(component++)));
    }
    std::vector<flow::Level> nodes;
    Snapshot result{m_rule->circuit.evaluate(inputs, nodes)};
    for (const auto& [wire, amount] : flow::wireFlows(m_rule->circuit, inputs))
        result.wires.insert(wire, amount);
    return result;
}

void FlowSystem::noteExcessiveDemand(Estimate& estimate) {
    if (!demand() || !m_drawn)
        return;
    if (!m_fullFlow)
        m_fullFlow = snapshot({}).level;
    if (!m_rule->isUpAt(*m_fullFlow))
        estimate.inherit({.notes = {logic::excessiveDemandText(*m_instance.model, *demand(), *m_fullFlow)}});
}

void FlowSystem::addWireFlows(std::vector<Annotation>& annotations, Moment moment, const Scope& scope) {
    const QString meaning = moment.isLongRun ? Tr::tr("mean flow") : Tr::tr("mean flow at the mission time");
    const flow::Circuit& circuit = m_rule->circuit;
    try {
        if (isOneChain(scope.job()) || (moment.isLongRun && !parts().testedLives(scope.job()).empty())) {
            // Without the state at one moment, only the wires that carry all of the flow are known.
            const Estimate whole =
                solve({Measure::Capacity, moment.isLongRun ? std::nullopt : std::optional(moment.time)}, scope);
            for (const int operand : circuit.nodes().back().operands) {
                if (circuit.nodes()[operand].op == flow::Circuit::Op::Wire && std::isfinite(whole.value))
                    annotations.push_back({circuit.nodes()[operand].number, {}, meaning, whole});
            }
            return;
        }
        logic::Inquiry inquiry{scope};
        const std::vector<flow::Source> sources = readSources(moment, infinity, inquiry);
        for (const auto& [wire, mean] : flow::meanWireFlows(circuit, sources, scope.job()))
            annotations.push_back(
                {wire,
                 {},
                 meaning,
                 Estimate{.value = mean.value, .error = mean.error, .method = inquiry.record.method}});
    } catch (const Error&) {
        return; // Asking for the capacity gives the reason.
    }
}

std::vector<Annotation> FlowSystem::annotations(const Scope& scope) {
    std::vector<Annotation> all = m_drawn->annotations(scope);
    const bool hasMission = scope.isParameter(logic::missionTime);
    addWireFlows(all, Moment::of(hasMission ? scope.parameter(logic::missionTime) : infinity), scope);
    return all;
}

std::vector<Annotation> FlowSystem::missionAnnotations(double time, const Scope& scope) {
    std::vector<Annotation> all = m_drawn->missionAnnotations(time, scope);
    addWireFlows(all, Moment::of(time), scope);
    return all;
}

std::size_t FlowSystem::footprint() const {
    std::size_t bytes = sizeof(*this) + m_instance.components.size() * sizeof(logic::Component) +
                        m_rule->circuit.nodes().size() * sizeof(flow::Circuit::Node);
    for (const System* held : std::initializer_list<const System*>{m_drawn.get(), m_parts.get(), m_chain.get()})
        bytes += held ? held->footprint() : 0;
    for (const auto& stage : m_ownStages)
        bytes += stage->footprint();
    for (std::size_t group = 0; m_groups && group < m_groups->size(); ++group)
        bytes += (*m_groups)[group].chain->footprint();
    if (m_lastLevels)
        bytes += m_lastLevels->levels.states().footprint() + m_lastLevels->levels.moves().footprint();
    return bytes;
}

Simulated FlowSystem::simulated(const Query& query, const Scope& scope, SimulatedSystems& known) {
    if (isForLogic(query))
        return m_drawn->simulated(query, scope, known);
    requireMeaning(query);
    parts().requireProbabilities();
    return simulatedFlow(inSeries(), m_rule, shownBy(query, scope), known);
}

Simulated FlowSystem::simulatedLevel(SimulatedSystems& known) {
    parts().requireProbabilities();
    return simulatedFlow(
        inSeries(), m_rule, [rule = m_rule](flow::Level level) { return rule->isUpAt(level) ? level : flow::failed; },
        known);
}

Dynamics FlowSystem::dynamics(const Job& job) {
    return parts().dynamics(job);
}

double FlowSystem::clockworkCount(const Job& job) {
    return parts().clockworkCount(job);
}

Estimate FlowSystem::flow(bool fromUp, bool toUp, double time, const Job& job) {
    if (!demand())
        return m_drawn->flow(fromUp, toUp, time, job);
    if (fromUp == toUp || isOneChain(job))
        return chain(job).flow(fromUp, toUp, time, job);
    logic::Inquiry inquiry{.scope = m_scope, .withFlow = true, .withMending = true};
    const flow::Weight rate = crossings(levels(Moment::of(time), verdict(), inquiry), fromUp);
    inquiry.record.value = rate.value;
    inquiry.record.error = rate.error;
    return std::move(inquiry.record);
}

logic::Unit FlowSystem::unit(const Job& job) {
    return demand() ? chain(job).unit(job) : m_drawn->unit(job);
}

} // namespace nines::block
