#include "core/numerics/dynamic/wiring.h"

#include "core/numerics/dynamic/spare_modules.h"

#include <algorithm>
#include <unordered_set>

namespace nines::logic {
namespace {

int thresholdOf(const Structure::Node& node) {
    switch (node.op) {
    case Structure::Op::And: return int(node.inputs.size());
    case Structure::Op::AtLeast: return node.value;
    case Structure::Op::Or:
    case Structure::Op::False:
    case Structure::Op::Event: return 1;
    case Structure::Op::True:
    case Structure::Op::Not:
    case Structure::Op::Xor:
    case Structure::Op::Pand:
    case Structure::Op::Por:
    case Structure::Op::Spare: break;
    }
    return 0;
}

} // namespace

Wiring::Wiring(Structure structure, std::span<const UpDown> chances, std::span<const StandbyGroup> standby)
    : m_structure(std::move(structure)), m_vertices(m_structure.nodes.size() + m_structure.constraints.size()),
      m_events(m_structure.componentCount) {
    linkNodes();
    linkConstraints(chances);
    for (const StandbyGroup& group : standby) {
        m_vertices[group.node].threshold = group.required;
        m_vertices[group.node].chance = group.switchSuccess;
        m_vertices[group.node].miss = group.switchFailure;
    }
    findWakers();
    for (int node = 0; node < nodeCount(); ++node) {
        Vertex& vertex = m_vertices[node];
        vertex.isWatched = !vertex.triggers.empty() || !vertex.guards.empty() || !vertex.claimers.empty();
        if (!vertex.blockers.empty() && (vertex.op == Structure::Op::Event || !vertex.threats.empty()))
            m_guarded.push_back(node);
    }
}

void Wiring::linkNodes() {
    for (int index = 0; index < nodeCount(); ++index) {
        const Structure::Node& node = m_structure.nodes[index];
        Vertex& vertex = m_vertices[index];
        vertex.op = node.op;
        vertex.threshold = thresholdOf(node);
        vertex.strict = node.isDynamic() && node.value == 1;
        vertex.inputs = node.inputs;
        if (node.op == Structure::Op::Event)
            m_events[node.value] = index;
        for (const int input : node.inputs) {
            m_vertices[input].parents.push_back(index);
            if (node.op == Structure::Op::Spare)
                m_vertices[input].claimers.push_back(index);
        }
    }
}

void Wiring::linkConstraints(std::span<const UpDown> chances) {
    for (int index = nodeCount(); index < vertexCount(); ++index) {
        const std::vector<int>& inputs = m_structure.constraints[index - nodeCount()].inputs;
        m_vertices[index].inputs = inputs;
        if (inputs.empty())
            continue;
        if (kindOf(index) == Structure::Constraint::Kind::Dependency) {
            const UpDown victims = chances.empty() ? UpDown{0, 1} : chances[index - nodeCount()];
            m_vertices[index].chance = victims.down;
            m_vertices[index].miss = victims.up;
            m_vertices[inputs.front()].triggers.push_back(index);
            for (const int victim : std::span(inputs).subspan(1))
                m_vertices[victim].threats.push_back(index);
            continue;
        }
        for (const int input : inputs)
            m_vertices[input].guards.push_back(index);
        for (const int node : descendants(inputs, true))
            m_vertices[node].blockers.push_back(index);
    }
}

// A spare module is everything that ordinary gates join to an input of a spare gate. One that holds the top never
// sleeps. Where one holds several such inputs, as with a common cause, each of them wakes only what lies below it.
void Wiring::findWakers() {
    std::vector<int> roots;
    for (int node = 0; node < nodeCount(); ++node) {
        if (!m_vertices[node].claimers.empty() && !m_structure.nodes[node].neverSleeps)
            roots.push_back(node);
    }
    if (roots.empty())
        return;

    const std::vector<int> modules = spareModulesOf(m_structure);
    std::vector<std::vector<int>> rootsOfModule(m_structure.nodes.size());
    for (const int root : roots)
        rootsOfModule[modules[root]].push_back(root);

    for (int node = 0; node < nodeCount(); ++node) {
        const std::vector<int>& shared = rootsOfModule[modules[node]];
        if (shared.size() == 1) {
            m_vertices[node].wakers = shared;
        } else if (!shared.empty() && !m_vertices[node].claimers.empty()) {
            for (const int below : descendants({node}, false))
                m_vertices[below].wakers.push_back(node);
        }
    }
    for (int node = 0; node < nodeCount(); ++node) {
        if (m_vertices[node].op != Structure::Op::Event && m_vertices[node].op != Structure::Op::Spare)
            continue;
        for (const int waker : m_vertices[node].wakers)
            m_vertices[waker].sleepers.push_back(node);
    }
}

std::vector<int> Wiring::descendants(const std::vector<int>& nodes, bool throughSpares) const {
    std::vector<int> found;
    std::unordered_set<int> seen;
    const auto visit = [&](int node) {
        if (seen.insert(node).second)
            found.push_back(node);
    };
    std::ranges::for_each(nodes, visit);
    // NOLINTNEXTLINE(modernize-loop-convert): the list grows while it is read
    for (std::size_t next = 0; next < found.size(); ++next) {
        const Vertex& vertex = m_vertices[found[next]];
        if (throughSpares || vertex.op != Structure::Op::Spare)
            std::ranges::for_each(vertex.inputs, visit);
    }
    return found;
}

std::vector<int> Wiring::influences(int vertex) const {
    const Vertex& links = m_vertices[vertex];
    if (vertex >= nodeCount() && kindOf(vertex) == Structure::Constraint::Kind::Dependency && !links.inputs.empty())
        return {links.inputs.front()};
    std::vector<int> all;
    for (const auto* list : {&links.inputs, &links.claimers, &links.threats, &links.blockers, &links.wakers})
        all.insert(all.end(), list->begin(), list->end());
    std::erase(all, vertex);
    return all;
}

int Wiring::dependencyLoop() const {
    for (int dependency = nodeCount(); dependency < vertexCount(); ++dependency) {
        if (kindOf(dependency) != Structure::Constraint::Kind::Dependency || m_vertices[dependency].inputs.empty())
            continue;
        std::unordered_set<int> seen;
        for (std::vector<int> open = {m_vertices[dependency].inputs.front()}; !open.empty();) {
            const int node = open.back();
            open.pop_back();
            if (!seen.insert(node).second)
                continue;
            open.insert(open.end(), m_vertices[node].inputs.begin(), m_vertices[node].inputs.end());
            for (const int threat : m_vertices[node].threats) {
                if (threat == dependency)
                    return dependency;
                open.push_back(m_vertices[threat].inputs.front());
            }
        }
    }
    return -1;
}

} // namespace nines::logic
