#include "core/numerics/crews/gate_automaton.h"

#include "core/numerics/dynamic/outcomes.h"

#include <algorithm>

namespace nines::crews {

const std::vector<GateAutomaton::Branch>& GateAutomaton::start(const std::vector<int>& failedParts) {
    return branchesOf({none, failedParts});
}

const std::vector<GateAutomaton::Branch>& GateAutomaton::afterChange(int state, int part) {
    return branchesOf({state, {part}});
}

const GateAutomaton::View& GateAutomaton::view(int state) {
    const std::scoped_lock lock(m_mutex);
    return m_states[state].view;
}

const std::vector<GateAutomaton::Branch>& GateAutomaton::branchesOf(const Step& step) {
    const std::scoped_lock lock(m_mutex);
    if (const auto known = m_branches.find({step.from, step.parts}); known != m_branches.end())
        return known->second;
    std::vector<Branch> branches;
    logic::Outcomes outcomes;
    do {
        replay(step.from);
        take(step, outcomes);
        const auto [entry, isNew] = m_numbers.emplace(key(), int(m_states.size()));
        if (isNew)
            m_states.push_back({Step{step.from, step.parts, outcomes.choices()}, currentView()});
        branches.push_back({entry->second, outcomes.probability()});
    } while (outcomes.advance());
    return m_branches[{step.from, step.parts}] = std::move(branches);
}

void GateAutomaton::replay(int state) {
    std::vector<const Step*> way;
    for (; state != none; state = way.back()->from)
        way.push_back(&m_states[state].step);
    for (auto step = way.rbegin(); step != way.rend(); ++step) {
        logic::Outcomes recorded((*step)->choices);
        take(**step, recorded);
    }
}

void GateAutomaton::take(const Step& step, logic::Chance& chance) {
    if (step.from == none) {
        m_machine.reset(chance);
        m_failed.assign(m_gates.parts.size(), false);
    }
    for (const int part : step.parts) {
        m_failed[part] = !m_failed[part];
        if (step.from == none)
            m_machine.failAtStart(m_gates.components[part], chance);
        else
            m_machine.setFailed(m_gates.components[part], m_failed[part], chance);
    }
}

/// Equal for states with the same future. Of the times of failures, only their order at a priority AND gate matters.
std::vector<int> GateAutomaton::key() const {
    const logic::Wiring& wiring = *m_gates.wiring;
    std::vector<int> numbers;
    for (int vertex = 0; vertex < wiring.vertexCount(); ++vertex) {
        const logic::Machine::State& state = m_machine.state(vertex);
        int flags = state.causes;
        for (const bool flag : {state.failed, state.own, state.forced, state.awake})
            flags = 2 * flags + int(flag);
        numbers.push_back(flags);
        const logic::Wiring::Vertex& gate = wiring[vertex];
        if (gate.op == logic::Structure::Op::Spare)
            numbers.push_back(state.inUse);
        for (std::size_t later = 1; gate.op == logic::Structure::Op::Pand && later < gate.inputs.size(); ++later)
            numbers.push_back(int(m_machine.isOutOfOrder(gate, gate.inputs[later - 1], gate.inputs[later])));
    }
    return numbers;
}

GateAutomaton::View GateAutomaton::currentView() {
    const logic::Wiring& wiring = *m_gates.wiring;
    View view{.isUp = !m_machine.isFailed(wiring.structure().top)};
    for (const int component : m_gates.components) {
        const Activity free = m_machine.isAwake(wiring.eventOf(component)) ? Activity::Awake : Activity::Dormant;
        view.parts.push_back(m_machine.isBlocked(component) ? Activity::Blocked : free);
    }
    return view;
}

} // namespace nines::crews
