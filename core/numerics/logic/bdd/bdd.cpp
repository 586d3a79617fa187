#include "core/numerics/logic/bdd/bdd.h"

#include "core/support/contract.h"

#include <algorithm>
#include <bit>

namespace nines::logic {
namespace {

/// How many items ahead memory is asked for.
constexpr std::size_t lookAhead = 20;

} // namespace

std::size_t Bdd::bytes() const {
    return m_table.bytes() + (m_branches.capacity() + m_seen.capacity()) * sizeof(Literal) +
           (m_probabilities.capacity() + m_reach.capacity()) * sizeof(double);
}

std::vector<Literal> Bdd::variables() {
    std::vector<Literal> literals = {always};
    for (std::uint32_t level = 0; level < m_waiting.size(); ++level)
        literals.push_back(node(level, always, never));
    return literals;
}

void Bdd::keepOnly(std::vector<Literal>& roots) {
    NINES_EXPECTS(isIdle()); // requests hold literals, which this renumbers
    m_table.keepOnly(roots);
    m_probabilities.resize(2);
    m_collectAt = std::max(m_collectAt, 3 * m_table.size());
}

UpDown Bdd::stateOf(Literal literal) {
    LargeVector<double>& known = m_probabilities;
    while (known.size() <= literal) {
        const NodeTable::Node next = m_table[Literal(known.size())];
        const auto [up, down] = m_states[next.level];
        known.push_back(down * known[next.high] + up * known[next.low]);
        known.push_back(down * known[negated(next.high)] + up * known[negated(next.low)]);
    }
    return {known[negated(literal)], known[literal]};
}

inline void Bdd::request(Literal a, Literal b, std::uint32_t origin) {
    const Literal lower = std::min(a, b);
    const Literal higher = std::max(a, b);
    if (lower <= never || indexOf(a) == indexOf(b)) {
        m_branches[origin] = lower == always || a == b ? higher : never;
        return;
    }
    const std::uint32_t level = std::min(m_table[a].level, m_table[b].level);
    if (m_waiting[level].empty())
        m_waitingLevels.push(level);
    m_waiting[level].push_back({lower, higher, origin});
}

/// Leaves each request once, with its number in place of its origin, and tells that number to all who made it.
void Bdd::merge(std::pmr::vector<Request>& requests, bool weighs) {
    const auto first = std::uint32_t(m_branches.size() / 2);
    if (weighs)
        m_reach.resize(m_branches.size() + 2 * requests.size());
    const int bits = int(std::bit_width(requests.size())) + 1;
    m_seen.assign(std::size_t(1) << bits, 0);
    const std::size_t mask = m_seen.size() - 1;
    std::uint32_t count = 0;
    for (const Request next : requests) {
        std::size_t position = mix(next.a, next.b) >> (64 - bits);
        for (; m_seen[position] != 0; position = (position + 1) & mask) {
            const Request& earlier = requests[m_seen[position] - 1];
            if (earlier.a == next.a && earlier.b == next.b)
                break;
        }
        if (m_seen[position] == 0) {
            requests[count] = {next.a, next.b, first + count};
            m_seen[position] = ++count;
        }
        const std::uint32_t number = first + m_seen[position] - 1;
        m_branches[next.origin] = deferred | number;
        if (weighs)
            m_reach[2 * std::size_t(number)] += m_reach[next.origin];
    }
    requests.resize(count);
}

/// Answers the negligible requests of the newest layer at once, with false or with their less likely operand.
void Bdd::roundOff(std::uint32_t level, Rounding rounding) {
    std::erase_if(m_waiting[level], [&](const Request& next) {
        const std::size_t high = 2 * std::size_t(next.origin);
        const double reach = m_reach[high];
        const UpDown a = stateOf(next.a);
        const UpDown b = stateOf(next.b);
        const double lost = std::min({a.down, b.down, rounding.upwards ? std::min(a.up, b.up) : 1});
        m_reach[high] = reach * m_states[level].down;
        m_reach[high + 1] = reach * m_states[level].up;
        m_branches[high] = m_branches[high + 1] = !rounding.upwards ? never : a.down < b.down ? next.a : next.b;
        return reach * lost < rounding.negligible;
    });
}

void Bdd::expand(std::uint32_t level, Rounding rounding) {
    NINES_INVARIANT(m_layers.empty() || m_layers.back().level < level);
    std::pmr::vector<Request>& requests = m_waiting[level];
    merge(requests, rounding.negligible > 0);
    m_layers.push_back({level, std::uint32_t(m_branches.size() / 2)});
    m_branches.resize(m_branches.size() + 2 * requests.size());
    m_steps += requests.size();
    if (rounding.negligible > 0)
        roundOff(level, rounding);

    const auto branchesOf = [&](Literal literal) {
        const NodeTable::Node& node = m_table[literal];
        const bool splits = node.level == level;
        return std::pair(splits ? negated(node.high, isNegated(literal)) : literal,
                         splits ? negated(node.low, isNegated(literal)) : literal);
    };
    for (std::size_t i = 0; i < requests.size(); ++i) {
        if (i + 2 * lookAhead < requests.size()) {
            __builtin_prefetch(&m_table[requests[i + 2 * lookAhead].a]);
            __builtin_prefetch(&m_table[requests[i + 2 * lookAhead].b]);
            for (const Literal operand : {requests[i + lookAhead].a, requests[i + lookAhead].b}) {
                __builtin_prefetch(&m_table[m_table[operand].high]);
                __builtin_prefetch(&m_table[m_table[operand].low]);
            }
        }
        const auto [highA, lowA] = branchesOf(requests[i].a);
        const auto [highB, lowB] = branchesOf(requests[i].b);
        request(highA, highB, 2 * requests[i].origin);
        request(lowA, lowB, 2 * requests[i].origin + 1);
    }
    constexpr std::size_t mostKept = 256;
    requests.clear();
    if (requests.capacity() > mostKept)
        requests = std::pmr::vector<Request>(requests.get_allocator());
}

void Bdd::reduce(const Layer& layer, std::uint32_t end) {
    Literal* branches = m_branches.data();
    for (std::size_t i = 2 * std::size_t(layer.first); i < 2 * std::size_t(end); ++i) {
        // As `resolved`, but with a load in either case, which spares a jump that cannot be predicted.
        branches[i] = branches[isDeferred(branches[i]) ? resultPlaceOf(branches[i]) : i];
    }
    for (std::size_t i = layer.first; i < end; ++i) {
        if (i + lookAhead < end)
            __builtin_prefetch(
                m_table.placeOf(normal(layer.level, branches[2 * (i + lookAhead)], branches[2 * (i + lookAhead) + 1])));
        branches[2 * i] = node(layer.level, branches[2 * i], branches[2 * i + 1]);
    }
}

std::optional<Literal> Bdd::conjoin(Literal a, Literal b, std::uint64_t limit, Rounding rounding) {
    NINES_EXPECTS(indexOf(a) < m_table.size() && indexOf(b) < m_table.size());
    if (isIdle()) {
        m_branches.resize(2);
        if (rounding.negligible > 0)
            m_reach = {1, 0};
        request(a, b, callersBranch);
    }
    while (!m_waitingLevels.empty()) {
        if (m_steps >= limit)
            return std::nullopt;
        const std::uint32_t level = m_waitingLevels.top();
        m_waitingLevels.pop();
        expand(level, rounding);
    }
    for (auto end = std::uint32_t(m_branches.size() / 2); !m_layers.empty(); m_layers.pop_back()) {
        reduce(m_layers.back(), end);
        end = m_layers.back().first;
    }
    const Literal result = resolved(m_branches[callersBranch]);
    m_branches.clear();
    NINES_ENSURES(!isDeferred(result) && isIdle());
    return result;
}

} // namespace nines::logic
