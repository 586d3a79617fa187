#include "core/numerics/crews/hierarchy.h"

#include "core/numerics/crews/gate_automaton.h"
#include "core/support/contract.h"
#include "core/support/tr.h"

#include <algorithm>

namespace nines::crews {

Hierarchy::Hierarchy(SharedPlant plant) : m_plant(std::move(plant)) {
    add(*m_plant, {});
}

int Hierarchy::add(const Plant& plant, const std::vector<int>& inScope) {
    constexpr int mostNodes = 100'000;
    if (size() == mostNodes)
        throw NoExactMethod(Tr::tr("With all its submodels, it has too many parts for a joint Markov chain."));
    if (const auto* unit = std::get_if<Unit>(&plant))
        return addUnit(*unit, inScope);

    const int node = size();
    m_nodes.emplace_back();
    if (const auto* copies = std::get_if<Copies>(&plant)) {
        const int copy =
            copies->standby ? addStandby(std::get<Unit>(*copies->copy), inScope) : add(*copies->copy, inScope);
        m_nodes[node] = {.copies = copies, .children = {copy}};
    } else if (const auto* assembly = std::get_if<Assembly>(&plant)) {
        m_nodes[node].assembly = assembly;
        addParts(node, assembly->parts, assembly->crews, inScope);
    } else {
        const auto& gates = std::get<Gates>(plant);
        m_nodes[node].gates = std::make_shared<GateAutomaton>(gates);
        m_hasGates = true;
        addParts(node, gates.parts, gates.crews, inScope);
    }
    return node;
}

void Hierarchy::addParts(int node, const std::vector<SharedPlant>& parts, const std::vector<Crew>& crews,
                         std::vector<int> inScope) {
    for (const Crew& crew : crews) {
        NINES_EXPECTS(crew.size >= 1);
        m_nodes[node].services.push_back(serviceCount());
        inScope.insert(inScope.begin(), serviceCount());
        m_services.push_back({crew});
    }
    for (const SharedPlant& part : parts) {
        const int child = add(*part, inScope);
        m_nodes[node].children.push_back(child);
    }
}

/// `inScope` lists the nearest crews first.
int Hierarchy::addUnit(const Unit& unit, const std::vector<int>& inScope) {
    Node& node = m_nodes.emplace_back(Node{.unit = &unit});
    for (const Unit::Task& task : unit.tasks) {
        m_hasClocks = m_hasClocks || task.clock;
        Binding& binding = node.bindings.emplace_back();
        const auto found =
            std::ranges::find_if(inScope, [&](int index) { return service(index).crew.name == task.duty.crew; });
        if (found == inScope.end())
            continue;
        Service& nearest = m_services[*found];
        binding = {*found, nearest.crew.order == Order::Priority ? task.duty.priority : 0};
        nearest.highestPriority = std::max(nearest.highestPriority, binding.priority);
    }
    return size() - 1;
}

/// Each up state gets a twin, in which the copy waits.
int Hierarchy::addStandby(const Unit& unit, const std::vector<int>& inScope) {
    const auto offset = markov::State(unit.states.size());
    Unit& doubled = m_standbyUnits.emplace_back(unit);
    for (const Unit::State& state : unit.states) {
        Unit::State& waiting = doubled.states.emplace_back(Unit::State{.level = {.isUp = false}});
        if (!state.level.isUp || unit.dormancy == 0)
            continue;
        NINES_EXPECTS(state.jobs.empty());
        waiting.moves = state.moves;
        for (Unit::Move& move : waiting.moves) {
            move.rate *= unit.dormancy;
            move.to += unit.states[move.to].level.isUp ? offset : 0;
        }
    }
    const int node = addUnit(doubled, inScope);
    m_nodes[node].waitingOffset = int(offset);
    return node;
}

double Hierarchy::roughStateCount(int index) const {
    const Node& node = m_nodes[index];
    if (node.unit)
        return node.waitingOffset > 0 ? node.waitingOffset : double(node.unit->states.size());
    double count = 1;
    for (const int child : node.children)
        count *= roughStateCount(child);
    if (!node.copies)
        return count;
    // The multisets of that many copies over the states of one.
    const double total = count + node.copies->count - 1;
    const double chosen = std::min<double>(count - 1, node.copies->count);
    double multisets = 1;
    for (int taken = 0; taken < chosen && multisets < infinity; ++taken)
        multisets *= (total - taken) / (taken + 1);
    return multisets;
}

} // namespace nines::crews
