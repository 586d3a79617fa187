#include "core/notations/components/behaviours.h"

#include "core/expression/references.h"
#include "core/notations/components/component.h"
#include "core/support/numbers.h"

#include <cmath>

namespace nines::logic {
namespace {

Fixed failedWith(const Precise& probability) {
    const UpDown state{std::max(probability.complement(), 0.0), probability.value};
    // Any other error is an input's. What has cancelled to nothing has no size for its error to be a share of.
    if (std::min(state.up, state.down) == 0 && probability.rounding > 0)
        return {state, std::make_shared<const Estimate>(Estimate{.error = probability.rounding})};
    return {state};
}

} // namespace

void Behaviours::addProbability(Entry& entry, Inputs& inputs) {
    const Field& field = component::probability;
    const QString text = entry.node->properties.text(field);
    if (text.trimmed().isEmpty()) {
        entry.source = UpDown{NAN, NAN};
        return;
    }
    if (const std::optional<double> number = parseNumber(text); number && *number >= 0 && *number <= 1) {
        entry.source = failedWith(Precise::ofDecimal(text, *number)).state;
        return;
    }
    const Expression expression = inputs.parse(entry.node->id, field, text);
    if (std::ranges::count(references(expression), Reference::Role::Model, &Reference::role) == 0) {
        entry.source = Computed{inputs.addNumber(entry.node->id, field, expression, field.range)};
        return;
    }
    // Another model's measure brings its complement and its error along.
    if (!m_measurementIndex.contains(text)) {
        m_measurementIndex.insert(text, int(m_measurements.size()));
        m_measurements.push_back({entry.node, expression});
    }
    entry.source = Measured{m_measurementIndex.value(text)};
}

void Behaviours::addLife(Entry& entry, Inputs& inputs) {
    const Node& node = *entry.node;
    const auto optional = [&](const Field& field) {
        return node.properties.has(field) ? inputs.addNumber(node.id, field) : none;
    };
    const bool waits = m_copyFields && node.properties.is(*m_copyFields->redundancy, "standby");
    entry.source = Lived{inputs.addDistribution(node.id, component::failure),
                         inputs.addDistribution(node.id, component::repair),
                         optional(component::initiallyFailed),
                         optional(component::testInterval),
                         optional(component::firstTest),
                         waits ? inputs.addNumber(node.id, *m_copyFields->dormancy) : optional(component::dormancy),
                         optional(component::replaceAt),
                         inputs.addDistribution(node.id, component::replacement)};
    entry.crew = node.properties.text(component::repairCrew);
    entry.priority = entry.crew.isEmpty() ? none : optional(component::repairPriority);
    if (waits)
        entry.switchSuccess = inputs.addNumber(node.id, *m_copyFields->switchSuccess);
}

void Behaviours::addUse(Entry& entry, const Inputs& inputs) {
    QStringList key = {entry.node->properties.text(component::model)};
    for (const Binding& binding : entry.node->properties.bindings(component::overrides))
        key << binding.name << binding.expression;
    if (!m_useIndex.contains(key)) {
        m_useIndex.insert(key, int(m_uses.size()));
        m_uses.push_back({entry.node, inputs.parseOverrides(entry.node->id, component::overrides)});
    }
    entry.source = Used{m_useIndex.value(key)};
}

int Behaviours::add(const Node& node, Inputs& inputs) {
    Entry entry{&node};
    if (node.properties.is(component::behaviour, "life"))
        addLife(entry, inputs);
    else if (node.properties.is(component::behaviour, "model"))
        addUse(entry, inputs);
    else
        addProbability(entry, inputs);
    if (m_copyFields && node.properties.has(*m_copyFields->copies))
        entry.copies = inputs.addNumber(node.id, *m_copyFields->copies);
    if (m_copyFields && node.properties.has(*m_copyFields->required))
        entry.required = inputs.addNumber(node.id, *m_copyFields->required);
    m_entries.push_back(entry);
    return int(m_entries.size()) - 1;
}

Behaviours::Values Behaviours::evaluate(const Inputs& inputs, const Scope& scope) {
    Values values{inputs.evaluate(scope)};
    const Node* node = nullptr;
    const Field* field = &component::probability;
    try {
        for (const Measurement& measurement : m_measurements) {
            node = measurement.node;
            auto estimate = std::make_shared<const Estimate>(scope.estimate(measurement.expression));
            requireRange(estimate->value, Range::Probability);
            values.measured.push_back({estimate->asFailure(), estimate});
        }
        values.submodels.reserve(m_uses.size());
        for (Use& use : m_uses) {
            node = use.node;
            field = &component::overrides;
            const Scope inner = use.overrides.empty() ? scope : scope.with(use.overrides);
            field = &component::model;
            if (!use.model)
                use.model = &requireModel(scope.project(), node->properties.text(component::model));
            values.submodels.push_back({use.model, inner.system(*use.model), inner});
        }
    } catch (Error& error) {
        error.locate(locate(m_model, *node, field));
        throw;
    }
    return values;
}

void Behaviours::fill(Component& component, int behaviour, const Values& values) const {
    const Entry& entry = m_entries[behaviour];
    const auto number = [&](int slot, double fallback) {
        return slot == none ? fallback : values.inputs.numbers[slot];
    };
    const auto rest = [&](int slot) { return slot == none ? 0 : values.inputs.precise[slot].rest; };
    component.element = entry.node->id;
    component.duty = {entry.crew, number(entry.priority, 0)};
    if (const auto* constant = std::get_if<UpDown>(&entry.source)) {
        std::get<Fixed>(component.behaviour).state = *constant;
    } else if (const auto* computed = std::get_if<Computed>(&entry.source)) {
        component.behaviour = failedWith(values.inputs.precise[computed->slot]);
    } else if (const auto* measured = std::get_if<Measured>(&entry.source)) {
        component.behaviour = values.measured[measured->index];
    } else if (const auto* used = std::get_if<Used>(&entry.source)) {
        component.behaviour = values.submodels[used->index];
    } else {
        const auto& life = std::get<Lived>(entry.source);
        const double testInterval = number(life.testInterval, 0);
        component.behaviour = Life{values.inputs.distributions[life.failure],
                                   values.inputs.distributions[life.repair],
                                   number(life.initiallyFailed, 0),
                                   testInterval,
                                   number(life.firstTest, testInterval),
                                   number(life.dormancy, 1),
                                   rest(life.initiallyFailed),
                                   number(life.replaceAt, infinity),
                                   values.inputs.distributions[life.replacement]};
    }
    if (entry.copies == none && entry.required == none)
        return;
    requireCopies(m_model, *entry.node, *m_copyFields, number(entry.copies, 1), number(entry.required, 1));
    component.copies = int(number(entry.copies, 1));
    component.required = int(number(entry.required, 1));
    component.standby = entry.switchSuccess != none && component.copies > component.required;
    component.switchSuccess = number(entry.switchSuccess, 1);
    component.switchFailure = std::max((1 - component.switchSuccess) - rest(entry.switchSuccess), 0.0);
}

} // namespace nines::logic
