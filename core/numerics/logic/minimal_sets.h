#pragma once

#include "core/numerics/logic/decision_diagram.h"

#include <optional>

namespace nines::logic {

/// A cut set fails the system when its members are failed and all else works. A path set keeps the system working when
/// its members work and all else is failed.
enum class SetKind { Cut, Path };

/// All minimal sets of one kind, as a zero-suppressed diagram (Minato, 1993; Rauzy, 1993), which counts and ranks them
/// without listing them. Modules stay apart, so 2⁴⁰ sets can take a hundred nodes.
class MinimalSets {
public:
    struct Set {
        std::vector<int> members;
        double weight = 1;
    };

    /// `choices` says how many sets each component stands for.
    MinimalSets(const DecisionDiagram& diagram, SetKind kind, std::vector<double> choices, const Job& job);

    double count() const { return total(m_choices); }
    std::size_t size() const { return m_nodes.size(); }
    /// The sum over the sets of the product of their members' weights.
    double total(std::span<const double> weights) const;
    /// For each component, the same sum over the sets that hold it.
    std::vector<double> totalsByMember(std::span<const double> weights) const;
    /// How many sets there are of each order from 0, where a component counts as `orders[component]`.
    /// The last entry holds all from `highest` up.
    std::vector<double> countsByOrder(std::span<const int> orders, int highest) const;
    /// The heaviest sets, heaviest first. Sets of weight 0 come last.
    std::vector<Set> heaviest(std::span<const double> weights, std::size_t limit, const Job& job) const;
    /// The components that are a set on their own.
    std::vector<int> singles() const;
    /// For each component, the probability that all members of some set that holds it are failed.
    /// Nothing if that takes more than about `steps` steps.
    std::optional<std::vector<double>> unionsByMember(std::span<const UpDown> states, std::uint64_t steps,
                                                      const Job& job) const;

private:
    /// A family of sets: the empty family, the family of the empty set, one component alone, or a node.
    using Family = std::uint32_t;
    /// The sets of `with`, each joined to each set of `member`, and the sets of `without`.
    struct Node {
        Family member;
        Family with;
        Family without;
    };
    static constexpr Family noSets = 0;
    static constexpr Family emptySet = 1;
    static constexpr Family firstComponent = 2;

    Family firstNode() const { return firstComponent + Family(m_choices.size()); }
    Family end() const { return firstNode() + Family(m_nodes.size()); }
    const Node& node(Family family) const { return m_nodes[family - firstNode()]; }
    /// A value for every family, from those of the components and `combine(member, with, without)`.
    template <class Value, class Leaf, class Combine>
    std::vector<Value> fold(Value none, Value unit, Leaf leaf, Combine combine) const;
    std::vector<double> totals(std::span<const double> weights) const;

    friend class SetUnions;

    std::vector<double> m_choices;
    std::vector<Node> m_nodes;
    std::vector<std::uint32_t> m_levels; ///< of each node within its module
    Family m_root = noSets;
};

} // namespace nines::logic
