#include "core/numerics/petri/reads.h"

#include "core/support/tr.h"

namespace nines::petri {

void Reads::visit(int transition, Part part, const std::function<void(const Transition&)>& read) {
    if (m_finished.contains({transition, part}))
        return;
    const Transition& subject = m_structure.transitions[std::size_t(transition)];
    if (!m_started.emplace(transition, part).second) {
        throw Error(Tr::tr("The transition “%1” depends on itself through rate(…) or enabled(…).").arg(subject.name),
                    subject.location);
    }
    read(subject);
    m_finished.emplace(transition, part);
}

Reads& Reads::addFormula(const Formula& formula) {
    const Formula::Uses uses = formula.uses();
    m_places.insert(uses.places.begin(), uses.places.end());
    m_inputs.insert(uses.inputs.begin(), uses.inputs.end());
    for (const int transition : uses.enablings)
        addEnabling(transition);
    for (const int transition : uses.rates)
        addEnabling(transition).addIntensity(transition);
    return *this;
}

Reads& Reads::addEnabling(int transition) {
    for (const Arc& arc : m_structure.transitions[std::size_t(transition)].inputs)
        m_places.insert(arc.place);
    return addConditions(transition);
}

Reads& Reads::addConditions(int transition) {
    visit(transition, Part::Conditions, [&](const Transition& subject) {
        for (const Arc& arc : subject.inputs)
            addFormula(arc.multiplicity);
        for (const Arc& arc : subject.inhibitors) {
            m_places.insert(arc.place);
            addFormula(arc.multiplicity);
        }
        if (subject.guard)
            addFormula(*subject.guard);
    });
    return *this;
}

Reads& Reads::addIntensity(int transition) {
    visit(transition, Part::Intensity, [&](const Transition& subject) {
        m_readsDistributions |= subject.distribution >= 0;
        addFormula(subject.rate).addFormula(subject.servers);
        if (subject.servers.constant() == 1.0)
            return;
        for (const Arc& arc : subject.inputs) {
            m_places.insert(arc.place);
            addFormula(arc.multiplicity);
        }
    });
    return *this;
}

Reads& Reads::addOutputs(int transition) {
    for (const Arc& arc : m_structure.transitions[std::size_t(transition)].outputs)
        addFormula(arc.multiplicity);
    return *this;
}

Reads& Reads::addImmediates() {
    for (int index = 0; index < int(m_structure.transitions.size()); ++index) {
        if (m_structure.transitions[std::size_t(index)].isImmediate)
            addEnabling(index).addIntensity(index).addOutputs(index);
    }
    return *this;
}

bool Sameness::holds(const Net& first, const Net& second) const {
    const auto agrees = [&](int input) {
        return first.inputs()[std::size_t(input)] == second.inputs()[std::size_t(input)];
    };
    return std::ranges::all_of(m_inputs, agrees) &&
           (!m_distributions || first.distributions() == second.distributions());
}

} // namespace nines::petri
