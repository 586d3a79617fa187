#include "core/evaluation/inputs.h"

#include "core/model/usage.h"

namespace nines {

QString Inputs::textOf(Id element, const Field& field) const {
    return propertiesOf(*m_model, element).text(field);
}

Expression Inputs::parse(Id element, const Field& field, const QString& text) const {
    try {
        return Expression::parse(text);
    } catch (Error& error) {
        error.locate(locateElement(*m_model, element, &field));
        throw;
    }
}

std::vector<Override> Inputs::parseOverrides(Id element, const Field& field) const {
    std::vector<Override> overrides;
    for (const Binding& binding : propertiesOf(*m_model, element).bindings(field))
        overrides.push_back({binding.name, parse(element, field, binding.expression)});
    return overrides;
}

int Inputs::addNumber(Id element, const Field& field) {
    const QString text = textOf(element, field);
    const auto known = m_numberSlots.constFind({text, int(field.range)});
    return known != m_numberSlots.cend() ? *known : addNumber(element, field, parse(element, field, text), field.range);
}

int Inputs::addNumber(Id element, const Field& field, const Expression& expression, Range range) {
    const std::pair key(expression.text(), int(range));
    if (!m_numberSlots.contains(key)) {
        m_numberSlots.insert(key, int(m_numbers.size()));
        m_numbers.push_back({expression, range, element, &field});
    }
    return m_numberSlots.value(key);
}

int Inputs::addRest(int slot) {
    if (!m_restSlots.contains(slot)) {
        m_restSlots.insert(slot, int(m_numbers.size()));
        const Slot whole = m_numbers[slot];
        m_numbers.push_back({whole.expression, Range::Any, whole.element, whole.field, slot});
    }
    return m_restSlots.value(slot);
}

int Inputs::addDistribution(Id element, const Field& field) {
    const QString written = textOf(element, field);
    const QString text = written.isEmpty() && !field.required ? "0" : written;
    if (!m_distributionSlots.contains(text)) {
        m_distributions.push_back({parse(element, field, text), Range::Any, element, &field});
        m_distributionSlots.insert(text, int(m_distributions.size()) - 1);
    }
    return m_distributionSlots.value(text);
}

Inputs::Values Inputs::evaluate(const Scope& scope) const {
    Values values;
    values.numbers.reserve(m_numbers.size());
    values.precise.reserve(m_numbers.size());
    values.distributions.reserve(m_distributions.size());
    const Slot* current = nullptr;
    try {
        for (const Slot& slot : m_numbers) {
            current = &slot;
            const Precise number =
                slot.restOf < 0 ? scope.input(slot.expression).number : Precise{values.precise[slot.restOf].rest};
            requireRange(number.value, slot.range);
            values.numbers.push_back(number.value);
            values.precise.push_back(number);
        }
        for (const Slot& slot : m_distributions) {
            current = &slot;
            values.distributions.push_back(scope.distribution(slot.expression));
        }
    } catch (Error& error) {
        error.locate(locateElement(*m_model, current->element, current->field));
        throw;
    }
    return values;
}

} // namespace nines
