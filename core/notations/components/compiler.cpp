#include "core/notations/components/compiler.h"

#include "core/notations/components/behaviours.h"
#include "core/notations/components/component.h"
#include "core/notations/crews/coupling.h"

#include <list>

namespace nines::logic {
namespace {

/// Enough for a sweep over a threshold or a switch, without hoarding large diagrams.
constexpr std::size_t mostVariants = 16;

class CompiledLogic final : public CompiledModel {
public:
    CompiledLogic(const Model& model, const Dialect& dialect);

    std::shared_ptr<System> instantiate(const Scope& scope) override;
    void inherit(CompiledModel& earlier, const Model& before) override;

private:
    /// The structure for one set of values of the shaping fields.
    struct Variant {
        std::vector<double> key;
        std::shared_ptr<Plan> plan;
        std::shared_ptr<const Landmarks> landmarks;
        std::vector<Shape::Origin> origins;
        std::vector<int> behaviours;                                                 ///< of each component
        std::vector<int> chanceSlots;                                                ///< of each constraint, or -1
        std::map<std::vector<std::vector<int>>, std::shared_ptr<Plan>> coupledPlans; ///< by what the crews tie
    };

    void addShaping(const Node& node, const Field& field);
    void addGroup(const Node& group);
    crews::Crew crewOf(const Node& node, double size) const;
    Variant& variantFor(const std::vector<double>& numbers);
    std::shared_ptr<Plan> planFor(std::shared_ptr<const Structure> structure);
    void shareOut(Component& component, const Shape::Origin& origin, const std::vector<double>& numbers) const;

    const Model& m_model;
    const Dialect& m_dialect;
    Inputs m_inputs;
    Behaviours m_behaviours;
    QHash<Id, int> m_behaviourOf;
    std::map<std::pair<Id, const Field*>, int> m_shapingSlots;
    std::vector<int> m_keySlots;
    QHash<Id, std::vector<int>> m_factorSlots;
    QHash<Id, int> m_chanceSlots;
    std::vector<std::pair<const Node*, int>> m_crews; ///< each with the slot of its size
    std::list<Variant> m_variants;                    ///< the latest used first
    std::vector<std::shared_ptr<Plan>> m_inherited;   ///< those last used before the model was edited
};

CompiledLogic::CompiledLogic(const Model& model, const Dialect& dialect)
    : m_model(model), m_dialect(dialect), m_inputs(model), m_behaviours(model, dialect.copyFields) {
    for (const Node& node : model.diagram.nodes()) {
        if (dialect.isComponent(node))
            m_behaviourOf.insert(node.id, m_behaviours.add(node, m_inputs));
        else if (const Field* field = dialect.shapingField(node))
            addShaping(node, *field);
        else if (node.is(component::commonCause))
            addGroup(node);
        else if (node.is(crew::kind))
            m_crews.emplace_back(&node, m_inputs.addNumber(node.id, crew::size));
        else if (dialect.chance && node.properties.has(*dialect.chance))
            m_chanceSlots.insert(node.id, m_inputs.addNumber(node.id, *dialect.chance));
    }
}

void CompiledLogic::addShaping(const Node& node, const Field& field) {
    const int slot = m_inputs.addNumber(node.id, field);
    m_shapingSlots[{node.id, &field}] = slot;
    if (std::ranges::find(m_keySlots, slot) == m_keySlots.end())
        m_keySlots.push_back(slot);
}

void CompiledLogic::addGroup(const Node& group) {
    const Field& field = component::factors;
    for (const QString& factor : group.properties.list(field))
        m_factorSlots[group.id].push_back(
            m_inputs.addNumber(group.id, field, m_inputs.parse(group.id, field, factor), field.range));
    if (!m_dialect.copyFields)
        return;
    for (const QString& name : group.properties.list(component::members)) {
        addShaping(*m_model.diagram.nodeNamed(name), *m_dialect.copyFields->copies);
        addShaping(*m_model.diagram.nodeNamed(name), *m_dialect.copyFields->required);
    }
}

crews::Crew CompiledLogic::crewOf(const Node& node, double size) const {
    constexpr double mostMembers = 1e9;
    if (size == 0)
        throw Error(crew::noMembersText(), locate(m_model, node, &crew::size));
    const auto order = node.properties.is(crew::order, "priority") ? crews::Order::Priority
                       : node.properties.is(crew::order, "shared") ? crews::Order::Shared
                                                                   : crews::Order::Arrival;
    return {node.name(), int(std::min(size, mostMembers)), order};
}

CompiledLogic::Variant& CompiledLogic::variantFor(const std::vector<double>& numbers) {
    const auto known = std::ranges::find_if(m_variants, [&](const Variant& variant) {
        return std::ranges::equal(m_keySlots, variant.key, {}, [&](int slot) { return numbers[slot]; });
    });
    if (known != m_variants.end()) {
        m_variants.splice(m_variants.begin(), m_variants, known);
        return *known;
    }

    Builder builder(m_model, m_dialect.copyFields, [&](const Node& node, const Field& field) {
        return numbers[m_shapingSlots.at({node.id, &field})];
    });
    Shape shape = builder.finish(m_dialect.translate(builder));
    Variant variant{.landmarks = std::make_shared<const Landmarks>(std::move(shape.landmarks)),
                    .origins = std::move(shape.origins)};
    for (const int slot : m_keySlots)
        variant.key.push_back(numbers[slot]);
    for (const Shape::Origin& origin : variant.origins)
        variant.behaviours.push_back(m_behaviourOf.value(origin.node->id));
    for (const Structure::Constraint& constraint : shape.structure.constraints)
        variant.chanceSlots.push_back(m_chanceSlots.value(constraint.element, -1));
    variant.plan = planFor(std::make_shared<const Structure>(std::move(shape.structure)));
    if (m_variants.size() == mostVariants)
        m_variants.pop_back();
    return m_variants.emplace_front(std::move(variant));
}

void CompiledLogic::inherit(CompiledModel& earlier, const Model& /*before*/) {
    auto& predecessor = static_cast<CompiledLogic&>(earlier);
    if (predecessor.m_variants.empty()) // It was edited into a fault, and never got numbers.
        m_inherited = std::move(predecessor.m_inherited);
    for (const Variant& variant : predecessor.m_variants) {
        m_inherited.push_back(variant.plan);
        for (const auto& [coupled, plan] : variant.coupledPlans) {
            if (plan)
                m_inherited.push_back(plan);
        }
    }
}

/// A plan follows from its structure alone, so it serves any equal one.
std::shared_ptr<Plan> CompiledLogic::planFor(std::shared_ptr<const Structure> structure) {
    const auto same =
        std::ranges::find_if(m_inherited, [&](const auto& plan) { return *plan->structure() == *structure; });
    if (same != m_inherited.end())
        return *same;
    m_inherited.clear(); // The logic has changed, and the new diagram may need their room.
    return std::make_shared<Plan>(std::move(structure));
}

void CompiledLogic::shareOut(Component& component, const Shape::Origin& origin,
                             const std::vector<double>& numbers) const {
    std::vector<double> factors;
    for (const int slot : m_factorSlots.value(origin.group->id))
        factors.push_back(numbers[slot]);
    component.copies = component.required = 1;
    component.element = origin.element;
    component.cause = origin.cause;
    try {
        takeShare(component,
                  commonCauseShare(commonCauseSchemeOf(*origin.group), factors, origin.memberCount, origin.order));
    } catch (Error& error) {
        error.locate(locate(m_model, *origin.group));
        throw;
    }
}

std::shared_ptr<System> CompiledLogic::instantiate(const Scope& scope) {
    const Behaviours::Values values = m_behaviours.evaluate(m_inputs, scope);
    const std::vector<double>& numbers = values.inputs.numbers;
    Variant& variant = variantFor(numbers);
    Instance instance{.model = &m_model, .structure = variant.plan->structure()};
    instance.components.resize(variant.origins.size());
    for (std::size_t i = 0; i < variant.origins.size(); ++i) {
        m_behaviours.fill(instance.components[i], variant.behaviours[i], values);
        if (variant.origins[i].group)
            shareOut(instance.components[i], variant.origins[i], numbers);
    }
    for (const int slot : variant.chanceSlots) {
        const Precise chance = slot < 0 ? Precise{1} : values.inputs.precise[slot];
        instance.chances.push_back({std::max(chance.complement(), 0.0), chance.value});
    }
    for (const auto& [node, slot] : m_crews)
        instance.crews.push_back(crewOf(*node, numbers[slot]));
    const std::vector<std::vector<int>> coupled = crews::coupledComponents(instance);
    std::shared_ptr<Plan>& plan = coupled.empty() ? variant.plan : variant.coupledPlans[coupled];
    if (!plan)
        plan = planFor(crews::withCouplings(*instance.structure, coupled));
    instance.structure = plan->structure();
    return std::make_shared<LogicSystem>(std::move(instance), plan, variant.landmarks);
}

} // namespace

std::unique_ptr<CompiledModel> compile(const Model& model, const Dialect& dialect) {
    return std::make_unique<CompiledLogic>(model, dialect);
}

} // namespace nines::logic
