#include "core/notations/block/compiled_blocks.h"

#include "core/evaluation/inputs.h"
#include "core/model/usage.h"
#include "core/notations/block/block_circuit.h"
#include "core/notations/block/block_notation.h"
#include "core/notations/block/flow_system.h"

namespace nines::block {
namespace {

bool usesStateOf(const Model& submodel, const Expression& expression, NameResolver& resolver) {
    return std::ranges::any_of(references(expression, submodel.name), [&](const Reference& reference) {
        if (reference.measured != submodel.name)
            return false;
        return reference.role == Reference::Role::Value ? resolver.isLocal(reference, nullptr)
                                                        : reference.role != Reference::Role::Override;
    });
}

class CompiledBlocks final : public CompiledModel {
public:
    CompiledBlocks(const Model& model, std::unique_ptr<CompiledModel> logic)
        : m_model(model), m_logic(std::move(logic)), m_inputs(model), m_hasFlow(notation().hasFlow(model)) {
        if (!m_hasFlow)
            return;
        if (model.properties.has(demand))
            m_demandSlot = m_inputs.addNumber(noId, demand);
        for (const Node& node : model.diagram.nodes()) {
            if (node.properties.has(capacity))
                m_capacities.insert(node.id, m_inputs.parse(node.id, capacity, node.properties.text(capacity)));
            if (node.is(junction) && node.properties.has(required))
                m_voteSlots.insert(node.id, m_inputs.addNumber(node.id, required));
        }
    }

    std::shared_ptr<System> instantiate(const Scope& scope) override {
        std::shared_ptr<System> drawn = m_logic->instantiate(scope);
        if (!m_hasFlow)
            return drawn;
        const logic::LogicSystem& wiring = *drawn->asLogic();
        const std::vector<double> numbers = m_inputs.evaluate(scope).numbers;
        NameResolver resolver(scope.project());
        FlowRule rule{.demand = m_demandSlot ? std::optional(numbers[*m_demandSlot]) : std::nullopt};
        for (const logic::Component& component : wiring.instance().components) {
            const auto* submodel = std::get_if<logic::Submodel>(&component.behaviour);
            rule.components.push_back(
                {component.cause ? Capacity() : capacityOf(component.element, submodel, scope, resolver),
                 component.copies, component.required, component.standby});
        }
        Ratings ratings;
        for (const Id member : wiring.landmarks().firstCopies.keys())
            ratings.capacities.insert(member, capacityOf(member, nullptr, scope, resolver).constant);
        for (const auto& [node, slot] : m_voteSlots.asKeyValueRange())
            ratings.votes.insert(node, int(numbers[slot]));
        rule.circuit = circuitOf(wiring, ratings);
        return std::make_shared<FlowSystem>(wiring.instance(), std::move(rule), scope, std::move(drawn));
    }

    void inherit(CompiledModel& earlier, const Model& before) override {
        m_logic->inherit(*static_cast<CompiledBlocks&>(earlier).m_logic, before);
    }

private:
    /// With a submodel, the block's overrides hold in its capacity too.
    Capacity capacityOf(Id node, const logic::Submodel* submodel, const Scope& scope, NameResolver& resolver) const {
        const Expression expression = m_capacities.value(node);
        if (!expression)
            return {};
        Capacity result{.location = locateElement(m_model, node, &capacity)};
        return located(result.location, [&] {
            const Scope& inner = submodel ? submodel->scope : scope;
            const bool isDiagram = submodel && &notationOf(*submodel->model) == &notation();
            if (isDiagram && FlowFunction::isNeededFor(expression)) {
                result.ofFlow.emplace(expression, inner);
                if (!submodel->system->asFlow())
                    result.constant = result.checked((*std::exchange(result.ofFlow, std::nullopt))(infinity));
            } else if (submodel && traitsOf(*submodel->model).hasStates &&
                       usesStateOf(*submodel->model, expression, resolver)) {
                result.ofState = expression;
            } else {
                result.constant = result.checked(inner.number(expression));
            }
            return result;
        });
    }

    const Model& m_model;
    std::unique_ptr<CompiledModel> m_logic;
    Inputs m_inputs;
    bool m_hasFlow;
    std::optional<int> m_demandSlot;
    QHash<Id, Expression> m_capacities;
    QHash<Id, int> m_voteSlots;
};

} // namespace

std::unique_ptr<CompiledModel> withFlow(const Model& model, std::unique_ptr<CompiledModel> logic) {
    return std::make_unique<CompiledBlocks>(model, std::move(logic));
}

} // namespace nines::block
