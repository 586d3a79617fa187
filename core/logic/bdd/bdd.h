#pragma once

#include "core/logic/bdd/node_table.h"

#include <optional>

namespace nines::logic {

/// Reduced ordered binary decision diagrams with complement edges (Brace, Rudell and Bryant, 1990).
/// Conjunction is the only operation: with free negation, every other is made of it.
class Bdd {
public:
    Literal node(std::uint32_t level, Literal high, Literal low) {
        if (high == low)
            return high;
        const bool flipped = isNegated(high);
        return negated(m_table.intern({level, negated(high, flipped), negated(low, flipped)}), flipped);
    }

    /// `a ∧ b`, or nothing if `steps()` reaches `limit` first. The same call then goes on from where it stopped.
    std::optional<Literal> conjoin(Literal a, Literal b, std::uint64_t limit);
    std::uint64_t steps() const { return m_steps; }

    NodeTable& table() { return m_table; }
    const NodeTable& table() const { return m_table; }

private:
    struct Call {
        Literal a;
        Literal b;
        Literal lowA;
        Literal lowB;
        std::uint32_t level;
        Literal high; ///< `unknown` while that branch is worked out
    };

    NodeTable m_table;
    std::vector<Call> m_calls;
    std::pair<Literal, Literal> m_interrupted;
    std::uint64_t m_steps = 0;
};

} // namespace nines::logic
