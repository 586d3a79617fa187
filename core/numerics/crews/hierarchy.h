#pragma once

#include "core/numerics/crews/plant.h"

#include <deque>
#include <mutex>

namespace nines::crews {

class GateAutomaton;

/// A state of a plant, or of a part of one:
/// - a unit is its state, and then a ticket for each of its jobs;
/// - copies are the number of their groups, and then for each group its size and the code of one of its copies;
/// - an assembly is the codes of its parts, and gates are those and then the state of their automaton.
///
/// A ticket is a place in a queue, from 1, among the jobs of that priority. It is 0 where the place can never matter:
/// with no crew, in the shared order, or in service with the crew's highest priority. Tickets name no copy, so sorting
/// the groups makes equal all the states that differ only in which copy is which: an exact lumping.
using Code = std::vector<int>;

/// A plant as a tree, with a node for each use of a part, and every duty bound to its crew. Threads share it.
class Hierarchy {
public:
    static constexpr int none = -1;
    static constexpr int root = 0;

    /// A crew. Each copy of its node has a queue of its own.
    struct Service {
        Crew crew;
        double highestPriority = -infinity; ///< of its tasks
    };
    /// The priority is 0 unless the crew works by priority.
    struct Binding {
        int service = none;
        double priority = 0;
    };
    /// Exactly one of the first four is set.
    struct Node {
        const Unit* unit = nullptr;
        const Copies* copies = nullptr;
        const Assembly* assembly = nullptr;
        std::shared_ptr<GateAutomaton> gates;
        std::vector<int> children;
        std::vector<int> services;
        std::vector<Binding> bindings; ///< of a unit's tasks
        int waitingOffset = 0;         ///< added to the state of a copy on standby while it waits
    };

    explicit Hierarchy(SharedPlant plant);

    const Node& operator[](int node) const { return m_nodes[node]; }
    int size() const { return int(m_nodes.size()); }
    const Service& service(int index) const { return m_services[index]; }
    int serviceCount() const { return int(m_services.size()); }
    /// Whether nothing can interrupt a job of that binding.
    bool isForemost(const Binding& binding) const {
        return binding.priority == service(binding.service).highestPriority;
    }
    bool takesTicket(const Binding& binding) const {
        return binding.service != none && service(binding.service).crew.order != Order::Shared;
    }

    bool hasGates() const { return m_hasGates; }
    bool hasClocks() const { return m_hasClocks; }
    /// The number of states if the order in the queues and the memory of gates are left aside.
    double roughStateCount() const { return roughStateCount(root); }
    /// Held while a plant's `combine` is called.
    std::mutex& combining() const { return m_combining; }

private:
    int add(const Plant& plant, const std::vector<int>& inScope);
    int addUnit(const Unit& unit, const std::vector<int>& inScope);
    int addStandby(const Unit& unit, const std::vector<int>& inScope);
    void addParts(int node, const std::vector<SharedPlant>& parts, const std::vector<Crew>& crews,
                  std::vector<int> inScope);
    double roughStateCount(int index) const;

    SharedPlant m_plant;
    std::deque<Unit> m_standbyUnits;
    std::vector<Node> m_nodes;
    std::vector<Service> m_services;
    bool m_hasGates = false;
    bool m_hasClocks = false;
    mutable std::mutex m_combining;
};

} // namespace nines::crews
