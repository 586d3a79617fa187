#include "core/logic/bdd/bdd.h"

#include <algorithm>
#include <tuple>

namespace nines::logic {

std::optional<Literal> Bdd::conjoin(Literal a, Literal b, std::uint64_t limit) {
    constexpr Literal unknown = NodeTable::unknown;
    if (!m_calls.empty())
        std::tie(a, b) = m_interrupted;
    for (;;) {
        if (a > b)
            std::swap(a, b);
        Literal result = unknown;
        if (a == always || a == b)
            result = b;
        else if (a == never || a == negated(b))
            result = never;
        else
            result = m_table.recall(a, b);

        if (result == unknown) {
            if (m_steps >= limit) {
                m_interrupted = {a, b};
                return std::nullopt;
            }
            ++m_steps;
            const NodeTable::Node first = m_table[a];
            const NodeTable::Node second = m_table[b];
            const std::uint32_t level = std::min(first.level, second.level);
            const auto branch = [level](Literal literal, std::uint32_t itsLevel, Literal child) {
                return itsLevel == level ? negated(child, isNegated(literal)) : literal;
            };
            m_calls.push_back(
                {a, b, branch(a, first.level, first.low), branch(b, second.level, second.low), level, unknown});
            a = branch(a, first.level, first.high);
            b = branch(b, second.level, second.high);
            continue;
        }

        for (; !m_calls.empty() && m_calls.back().high != unknown; m_calls.pop_back()) {
            const Call& call = m_calls.back();
            result = node(call.level, call.high, result);
            m_table.remember(call.a, call.b, result);
        }
        if (m_calls.empty())
            return result;
        m_calls.back().high = result;
        a = m_calls.back().lowA;
        b = m_calls.back().lowB;
    }
}

} // namespace nines::logic
