#pragma once

#include <algorithm>
#include <vector>

namespace nines::logic {

/// The failure logic of a fault tree or a block diagram: a graph without cycles whose nodes are true when failed.
struct Structure {
    enum class Op {
        Event, ///< the component numbered `value`
        False,
        True,
        And,
        Or,
        AtLeast, ///< `value` of the inputs
        Not,
        Xor, ///< an odd number of the inputs
        // These depend on the order of failures.
        Pand,  ///< `value` is 1 if the order is strict
        Por,   ///< likewise
        Spare, ///< the primary, then its spares
    };

    enum class OpKind {
        Leaf,
        Threshold, ///< failed once enough of its inputs are, which may be none
        Negating,  ///< a further failure may mend it
        Dynamic,   ///< the order of failures matters
    };

    static constexpr OpKind kindOf(Op op) {
        switch (op) {
        case Op::Event: break;
        case Op::False:
        case Op::True:
        case Op::And:
        case Op::Or:
        case Op::AtLeast: return OpKind::Threshold;
        case Op::Not:
        case Op::Xor: return OpKind::Negating;
        case Op::Pand:
        case Op::Por:
        case Op::Spare: return OpKind::Dynamic;
        }
        return OpKind::Leaf;
    }
    static constexpr bool isDynamic(Op op) { return kindOf(op) == OpKind::Dynamic; }
    static constexpr bool isMonotone(Op op) { return kindOf(op) == OpKind::Leaf || kindOf(op) == OpKind::Threshold; }

    struct Node {
        Op op = Op::False;
        int value = 0;
        std::vector<int> inputs; ///< each is below the node's own index
        int element = 0;         ///< the caller's id for it, to name it in messages; 0 if it has none
        /// An input of a spare gate that ordinary gates also join to the top of the whole tree, which a part may lack.
        bool neverSleeps = false;

        bool isDynamic() const { return Structure::isDynamic(op); }
        bool operator==(const Node&) const = default;
    };

    /// Has inputs but no output.
    struct Constraint {
        enum class Kind { Dependency, Sequence, Mutex };

        Kind kind = Kind::Dependency;
        std::vector<int> inputs; ///< nodes; for a dependency, the trigger and then its victims
        int element = 0;

        bool operator==(const Constraint&) const = default;
    };

    std::vector<Node> nodes; ///< one `Event` node for each component
    std::vector<Constraint> constraints;
    int componentCount = 0;
    int top = 0;
    /// Sets of `Event` nodes that are not independent, because they share a crew.
    std::vector<std::vector<int>> couplings;

    /// Whether it has no negation, so that no failure ever mends a gate.
    bool isCoherent() const {
        return std::ranges::none_of(nodes, [](const Node& node) { return node.op == Op::Not || node.op == Op::Xor; });
    }

    bool operator==(const Structure&) const = default;
};

} // namespace nines::logic
