// The measures that depend on the history of the flow. It meets a demand while each of its stages in series does, and
// those are independent, so no chain is needed of more than one stage.

#include "core/notations/block/flow_system.h"
#include "core/notations/chain/markov_system.h"
#include "core/notations/crews/flows.h"

namespace nines::block {
namespace {

std::unique_ptr<logic::LogicSystem> plainSeries(const Model& model, std::vector<logic::Component> components) {
    logic::Structure structure{.componentCount = int(components.size()), .top = int(components.size())};
    logic::Structure::Node top{.op = logic::Structure::Op::Or};
    for (int component = 0; component < structure.componentCount; ++component) {
        structure.nodes.push_back({.op = logic::Structure::Op::Event, .value = component});
        top.inputs.push_back(component);
    }
    structure.nodes.push_back(std::move(top));
    auto plan = std::make_shared<logic::Plan>(std::make_shared<const logic::Structure>(std::move(structure)));
    return std::make_unique<logic::LogicSystem>(
        logic::Instance{.model = &model, .structure = plan->structure(), .components = std::move(components)}, plan);
}

} // namespace

crews::FlowChain& FlowSystem::chain(const Job& job) {
    parts().requireProbabilities();
    if (!m_chain)
        m_chain = crews::flowSystem(*this, job);
    return *m_chain;
}

bool FlowSystem::onlyFalls(int component, const Job& job) {
    const Capacity& capacity = capacityOf(component);
    if (!capacity.isGraded())
        return m_instance.components[component].neverRecovers(job);
    if (capacity.ofFlow)
        return capacity.ofFlow->isIdentity() && submodelOf(component).system->asFlow()->onlyFalls(job);
    MarkovSystem* states = submodelOf(component).system->asChain();
    if (!states)
        return false;
    const std::vector<flow::Level>& amounts = levelsOfStates(component);
    bool rises = false;
    states->process(job).chain.forEachArc(job, [&](markov::State from, markov::State to, double /*rate*/) {
        rises = rises || amounts[to] > amounts[from];
    });
    return !rises;
}

bool FlowSystem::onlyFalls(const Job& job) {
    if (!m_onlyFalls) {
        bool falls = true;
        for (int component = 0; falls && component < std::ssize(m_instance.components); ++component)
            falls = onlyFalls(component, job);
        m_onlyFalls = falls;
    }
    return *m_onlyFalls;
}

bool FlowSystem::neverRecovers(const Job& job) {
    return demand() ? onlyFalls(job) : m_drawn->neverRecovers(job);
}

/// A stage of one block with a fixed capacity meets the demand while enough of its copies work.
std::optional<logic::Component> FlowSystem::asCopiesNeeded(const flow::Circuit& stage) const {
    const std::vector<int> inputs = stage.inputs();
    if (inputs.size() > 1 || (inputs.size() == 1 && (isGraded(inputs.front()) || isCoupled(inputs.front()))))
        return std::nullopt;
    std::vector<flow::Level> components(m_instance.components.size());
    std::vector<flow::Level> nodes;
    const auto certainly = [](bool isUp) { return logic::Component{logic::Fixed{{double(isUp), double(!isUp)}}}; };
    if (inputs.empty())
        return certainly(m_rule->isUpAt(stage.evaluate(components, nodes)));

    const FlowRule::Component& own = m_rule->components[inputs.front()];
    int needed = 0;
    for (int enough = own.copies + 1; needed < enough;) {
        const int working = needed + (enough - needed) / 2;
        components[inputs.front()] = own.levelOf(working, own.capacity.constant);
        if (m_rule->isUpAt(stage.evaluate(components, nodes)))
            enough = working;
        else
            needed = working + 1;
    }
    if (needed == 0 || needed > own.copies)
        return certainly(needed == 0);
    logic::Component component = m_instance.components[inputs.front()];
    component.required = needed;
    return component;
}

logic::Component FlowSystem::asSubmodel(flow::Circuit stage) {
    logic::Plan plan(std::make_shared<const logic::Structure>(anyOf(stage.inputs())));
    const logic::Part& part = plan.piece(plan.structure()->top).part;
    stage.renumberInputs(part.components);
    FlowRule rule{.circuit = std::move(stage), .demand = demand()};
    for (const int component : part.components)
        rule.components.push_back(m_rule->components[component]);
    m_ownStages.push_back(std::make_shared<FlowSystem>(part.of(m_instance), std::move(rule), m_scope, nullptr));
    return {.behaviour = logic::Submodel{m_instance.model, m_ownStages.back(), m_scope},
            .element = m_instance.components[part.components.front()].element};
}

logic::LogicSystem* FlowSystem::stages(const Job& job) {
    if (!m_stages) {
        const std::vector<flow::Circuit> circuits = m_rule->circuit.stages(sourceOfComponents());
        if (circuits.size() == 1 && !asCopiesNeeded(circuits.front()) && !onlyFalls(job))
            return m_stages.emplace().get();
        std::vector<logic::Component> components;
        for (const flow::Circuit& circuit : circuits) {
            const std::optional<logic::Component> copies = asCopiesNeeded(circuit);
            components.push_back(copies ? *copies : asSubmodel(circuit));
        }
        // A series of one submodel would hand the question straight back.
        if (components.size() == 1 && !m_ownStages.empty())
            components.emplace_back();
        m_stages = plainSeries(*m_instance.model, std::move(components));
    }
    return m_stages->get();
}

Estimate FlowSystem::solveHistory(const Query& query, const Scope& scope) {
    const Job& job = scope.job();
    if (query.measure == Measure::Unreliability && onlyFalls(job))
        return solveWhole({Measure::Unavailability, query.time}, scope);
    const bool isOfOutage = query.measure == Measure::Maintainability || query.measure == Measure::RepairRate;
    if (isOfOutage && onlyFalls(job))
        return chain(job).solve(query, scope);
    logic::LogicSystem* series = stages(job);
    return series ? series->solve(query, scope) : chain(job).solve(query, scope);
}

} // namespace nines::block
