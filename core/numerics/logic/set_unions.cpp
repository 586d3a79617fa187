#include "core/numerics/logic/bdd/bdd.h"
#include "core/numerics/logic/minimal_sets.h"

#include <algorithm>
#include <map>

namespace nines::logic {

/// Turns families of sets back into decision diagrams of "all members of some set are failed".
class SetUnions {
public:
    using Family = MinimalSets::Family;

    SetUnions(const MinimalSets& sets, std::span<const UpDown> states, std::uint64_t steps)
        : m_sets(sets), m_states(states), m_stepsLeft(steps),
          m_bdd(sets.m_levels.empty() ? 0 : std::ranges::max(sets.m_levels) + 1), m_unions(sets.end(), never),
          m_rests(m_unions) {}

    std::optional<std::vector<double>> run(const Job& job) {
        m_unions[MinimalSets::emptySet] = always;
        for (Family family = m_sets.firstNode(); family < m_sets.end() && !isExhausted(); ++family) {
            m_bdd.setState(levelOf(family), stateOf(m_sets.node(family).member));
            m_unions[family] = join(family, m_unions);
        }

        // Modules are independent, so the chance for a member is a product over the modules that it lies in.
        std::vector<double> result(m_states.size());
        for (std::vector<std::pair<Family, double>> open = {{m_sets.m_root, 1}}; !open.empty() && !isExhausted();) {
            const auto [family, outside] = open.back();
            open.pop_back();
            if (family < m_sets.firstNode()) {
                if (family >= MinimalSets::firstComponent)
                    result[family - MinimalSets::firstComponent] = outside * stateOf(family).down;
                continue;
            }
            const std::vector<Family> nodes = moduleBelow(family);
            std::map<std::uint32_t, Family> members;
            for (const Family node : nodes)
                members[levelOf(node)] = m_sets.node(node).member;
            for (const auto& [level, member] : members) {
                job.checkpoint();
                open.emplace_back(member,
                                  isExhausted() ? 0 : outside * m_bdd.stateOf(restOfSetsWith(level, nodes)).down);
            }
        }
        return isExhausted() ? std::nullopt : std::optional(std::move(result));
    }

private:
    bool isExhausted() const { return m_bdd.steps() >= m_stepsLeft; }
    std::uint32_t levelOf(Family family) const { return m_sets.m_levels[family - m_sets.firstNode()]; }

    Literal join(Family family, const std::vector<Literal>& images) {
        const Literal without = images[m_sets.node(family).without];
        const Literal with = images[m_sets.node(family).with];
        if (isExhausted())
            return never;
        return m_bdd.node(levelOf(family),
                          negated(m_bdd.conjoin(negated(with), negated(without), m_stepsLeft).value_or(always)),
                          without);
    }

    std::vector<Family> moduleBelow(Family root) {
        std::vector<Family> nodes = {root};
        m_isListed.resize(m_sets.end());
        for (std::size_t i = 0; i < nodes.size(); ++i) {
            for (const Family next : {m_sets.node(nodes[i]).with, m_sets.node(nodes[i]).without}) {
                if (next >= m_sets.firstNode() && !m_isListed[next]) {
                    m_isListed[next] = true;
                    nodes.push_back(next);
                }
            }
        }
        std::ranges::sort(nodes);
        return nodes;
    }

    Literal restOfSetsWith(std::uint32_t level, const std::vector<Family>& nodes) {
        constexpr std::uint64_t nodesPerStep = 8;
        m_stepsLeft -= std::min(m_stepsLeft, nodes.size() / nodesPerStep);
        for (const Family node : nodes) {
            const std::uint32_t own = levelOf(node);
            m_rests[node] = own < level ? join(node, m_rests) : own == level ? m_unions[m_sets.node(node).with] : never;
        }
        return m_rests[nodes.back()];
    }

    UpDown stateOf(Family family) {
        const bool isComponent = family >= MinimalSets::firstComponent && family < m_sets.firstNode();
        return isComponent ? m_states[family - MinimalSets::firstComponent] : m_bdd.stateOf(m_unions[family]);
    }

    const MinimalSets& m_sets;
    std::span<const UpDown> m_states;
    std::uint64_t m_stepsLeft;
    Bdd m_bdd;
    std::vector<Literal> m_unions;
    std::vector<Literal> m_rests;
    std::vector<bool> m_isListed;
};

std::optional<std::vector<double>> MinimalSets::unionsByMember(std::span<const UpDown> states, std::uint64_t steps,
                                                               const Job& job) const {
    return SetUnions(*this, states, steps).run(job);
}

} // namespace nines::logic
