#include "core/numerics/logic/minimal_sets.h"

#include "core/support/tr.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <queue>
#include <tuple>

namespace nines::logic {
namespace {

/// Zero-suppressed diagrams. Of the two constant literals, one is the family of the empty set and one has no sets.
class Zdd {
public:
    static constexpr Literal unit = always;
    static constexpr Literal nothing = never;

    Zdd(std::size_t levelCount, const Job& job) : m_job(job), m_table(levelCount) {}

    NodeTable& table() { return m_table; }
    Literal node(std::uint32_t level, Literal with, Literal without) {
        return with == nothing ? without : m_table.intern({level, with, without});
    }

    /// The sets of `family` that contain no set of `others`. Both hold only minimal sets.
    Literal excluding(Literal family, Literal others) {
        for (Literal result = start(family, others);;) {
            if (m_calls.empty())
                return result;
            Call& call = m_calls.back();
            const NodeTable::Node own = m_table[call.family];
            const NodeTable::Node other = m_table[call.others];
            const bool isShared = own.level == other.level;
            const Literal rest = isShared ? other.low : call.others;
            switch (call.stage++) {
            case 0: result = isShared ? start(own.high, other.high) : own.high; break;
            case 1: result = start(result, rest); break;
            case 2:
                call.with = result;
                result = start(own.low, rest);
                break;
            default:
                result = node(own.level, call.with, result);
                memoOf(call.family, call.others) = {call.family, call.others, result};
                m_calls.pop_back();
            }
        }
    }

private:
    struct Call {
        Literal family;
        Literal others;
        Literal with = nothing;
        int stage = 0;
    };

    struct Memo {
        Literal family = nothing;
        Literal others = nothing;
        Literal result = nothing;
    };

    /// The answer, if it is plain or known. Otherwise this opens a call, which will leave the answer when it ends.
    Literal start(Literal family, Literal others) {
        if (family == nothing || others == unit)
            return nothing;
        if (family == unit)
            return unit;
        for (const std::uint32_t level = m_table[family].level; m_table[others].level < level;)
            others = m_table[others].low;
        if (others == nothing || others == family)
            return others == nothing ? family : nothing;
        if (const Memo& memo = memoOf(family, others); memo.family == family && memo.others == others)
            return memo.result;
        m_calls.push_back({family, others});
        if (++m_steps % checkInterval == 0)
            takeStock();
        return nothing;
    }

    Memo& memoOf(Literal family, Literal others) { return m_memos[(mix(family, others) >> 32) & (m_memos.size() - 1)]; }

    void takeStock() {
        constexpr std::size_t stepsPerMemo = 8;
        const std::size_t wanted = std::bit_ceil(std::min<std::size_t>(m_steps / stepsPerMemo, 4 * m_table.size()));
        m_job.report(Tr::tr("Finding the minimal sets"));
        m_job.requireMemoryForResults(3 * m_table.bytes() + 2 * wanted * sizeof(Memo), Tr::tr("the minimal sets"));
        if (wanted <= m_memos.size())
            return;
        for (const Memo& memo : std::exchange(m_memos, LargeVector<Memo>(wanted)))
            memoOf(memo.family, memo.others) = memo;
    }

    static constexpr std::uint64_t checkInterval = 1 << 13;

    const Job& m_job;
    NodeTable m_table;
    LargeVector<Memo> m_memos = LargeVector<Memo>(checkInterval);
    std::vector<Call> m_calls;
    std::uint64_t m_steps = 0;
};

/// The value of every literal when no component is in the set.
std::vector<bool> valuesAtRest(const DecisionDiagram& diagram, SetKind kind) {
    std::vector<bool> values(2 * diagram.endNode());
    for (std::size_t index = 0; index < diagram.endNode(); ++index) {
        bool value = index == 0 || kind == SetKind::Path;
        if (index >= diagram.firstNode()) {
            const DecisionDiagram::Node& node = diagram.node(index);
            value = values[values[node.condition] ? node.high : node.low];
        }
        values[negated(literalOf(index), !value)] = true;
    }
    return values;
}

} // namespace

MinimalSets::MinimalSets(const DecisionDiagram& diagram, SetKind kind, std::vector<double> choices, const Job& job)
    : m_choices(std::move(choices)) {
    // A module is in a set when it differs from its value at rest. With that, its sets simply substitute for it, even
    // below a negation.
    const std::vector<bool> atRest = valuesAtRest(diagram, kind);
    const auto stirred = [&](Literal literal) { return negated(literal, atRest[literal]); };
    struct Branches {
        Literal with;
        Literal without;
    };
    const auto branchesOf = [&](Literal literal) {
        const DecisionDiagram::Node& branch = diagram.node(indexOf(literal));
        const Literal high = negated(branch.high, isNegated(literal));
        const Literal low = negated(branch.low, isNegated(literal));
        return atRest[branch.condition] ? Branches{low, high} : Branches{high, low};
    };

    const Literal root = negated(diagram.root(), kind == SetKind::Path);
    std::vector<bool> needed(atRest.size());
    needed[root] = true;
    for (Literal literal = literalOf(diagram.endNode()); literal-- > literalOf(diagram.firstNode());) {
        if (needed[literal] && !atRest[literal]) {
            const auto [with, without] = branchesOf(literal);
            needed[with] = needed[without] = needed[stirred(diagram.node(indexOf(literal)).condition)] = true;
        }
    }

    Zdd zdd(diagram.levelCount(), job);
    std::vector<Literal> sets(atRest.size(), Zdd::nothing);
    std::vector<Literal> memberAt(diagram.levelCount());
    for (Literal literal = 0; literal < sets.size(); ++literal) {
        if (atRest[literal]) {
            sets[literal] = Zdd::unit;
        } else if (needed[literal] && indexOf(literal) >= diagram.firstNode()) {
            const auto [with, without] = branchesOf(literal);
            const std::uint32_t level = diagram.level(literal);
            memberAt[level] = stirred(diagram.node(indexOf(literal)).condition);
            sets[literal] = zdd.node(level, zdd.excluding(sets[with], sets[without]), sets[without]);
        }
    }

    const auto isComponent = [&](Literal literal) {
        return indexOf(literal) > 0 && indexOf(literal) < diagram.firstNode();
    };
    std::vector<Literal> roots;
    for (const Literal member : memberAt)
        roots.push_back(sets[member]);
    roots.push_back(sets[root]);
    const LargeVector<NodeTable::Node> nodes = zdd.table().release(roots);
    const auto familyOf = [&](Literal set) {
        return indexOf(set) > 0 ? firstNode() + indexOf(set) - 1 : set == Zdd::unit ? emptySet : noSets;
    };
    const auto memberOf = [&](Literal literal, Literal set) {
        return isComponent(literal) && !atRest[literal] ? firstComponent + indexOf(literal) - 1 : familyOf(set);
    };
    for (const NodeTable::Node& made : std::span(nodes).subspan(1)) {
        m_nodes.push_back({memberOf(memberAt[made.level], roots[made.level]), familyOf(made.high), familyOf(made.low)});
        m_levels.push_back(made.level);
    }
    m_root = memberOf(root, roots.back());
}

template <class Value, class Leaf, class Combine>
std::vector<Value> MinimalSets::fold(Value none, Value unit, Leaf leaf, Combine combine) const {
    std::vector<Value> values = {std::move(none), std::move(unit)};
    values.reserve(end());
    for (std::size_t component = 0; component < m_choices.size(); ++component)
        values.push_back(leaf(component));
    for (const Node& next : m_nodes)
        values.push_back(combine(values[next.member], values[next.with], values[next.without]));
    return values;
}

std::vector<double> MinimalSets::totals(std::span<const double> weights) const {
    return fold(
        0.0, 1.0, [&](std::size_t component) { return weights[component]; },
        [](double member, double with, double without) { return member * with + without; });
}

double MinimalSets::total(std::span<const double> weights) const {
    return totals(weights)[m_root];
}

std::vector<double> MinimalSets::totalsByMember(std::span<const double> weights) const {
    const std::vector<double> below = totals(weights);
    std::vector<double> above(end());
    above[m_root] = 1;
    for (Family family = end(); family-- > firstNode();) {
        const auto [member, with, without] = node(family);
        above[member] += above[family] * below[with];
        above[with] += above[family] * below[member];
        above[without] += above[family];
    }
    std::vector<double> result(weights.size());
    for (std::size_t component = 0; component < result.size(); ++component)
        result[component] = above[firstComponent + component] * weights[component];
    return result;
}

std::vector<double> MinimalSets::countsByOrder(std::span<const int> orders, int highest) const {
    using Counts = std::vector<double>; // without trailing zeros
    return fold(
        Counts(), Counts{1},
        [&](std::size_t component) {
            Counts counts(std::min(orders[component], highest) + 1);
            counts.back() = m_choices[component];
            return counts;
        },
        [&](const Counts& member, const Counts& with, Counts counts) {
            for (int i = 0; i < std::ssize(member); ++i) {
                for (int j = 0; member[i] != 0 && j < std::ssize(with); ++j) {
                    const auto order = std::size_t(std::min(i + j, highest));
                    counts.resize(std::max(counts.size(), order + 1));
                    counts[order] += member[i] * with[j];
                }
            }
            return counts;
        })[m_root];
}

std::vector<int> MinimalSets::singles() const {
    std::vector<int> found;
    for (std::vector<Family> open = {m_root}; !open.empty();) {
        const Family family = open.back();
        open.pop_back();
        if (family >= firstNode()) {
            open.push_back(node(family).without);
            if (node(family).with == emptySet)
                open.push_back(node(family).member);
        } else if (family >= firstComponent) {
            found.push_back(int(family - firstComponent));
        }
    }
    std::ranges::sort(found);
    return found;
}

std::vector<MinimalSets::Set> MinimalSets::heaviest(std::span<const double> weights, std::size_t limit,
                                                    const Job& job) const {
    // Costs are logarithms, so that nothing underflows; a weight of 0 is merely very dear.
    constexpr double dearest = 1e4;
    const std::vector<double> costs = fold(
        infinity, 0.0, [&](std::size_t component) { return std::min(-std::log(weights[component]), dearest); },
        [](double member, double with, double without) { return std::min(member + with, without); });

    // Best first. A candidate is the members chosen so far and the families still to choose from, as two lists that
    // share their tails with other candidates. Each is completed along its cheapest branches, leaving the others
    // behind.
    struct Link {
        Family family;
        int next;
    };
    struct Candidate {
        double cost;
        int chosen;
        int pending;

        bool operator<(const Candidate& other) const {
            return std::tie(other.cost, other.pending) < std::tie(cost, pending);
        }
    };
    std::vector<Link> links;
    const auto link = [&](Family family, int next) {
        links.push_back({family, next});
        return int(links.size()) - 1;
    };
    std::priority_queue<Candidate> candidates;
    candidates.push({costs[m_root], -1, link(m_root, -1)});
    std::vector<Set> sets;
    while (sets.size() < limit && !candidates.empty() && candidates.top().cost < infinity) {
        job.checkpoint();
        job.requireMemoryForResults(candidates.size() * 2 * (sizeof(Candidate) + 3 * sizeof(Link)),
                                    Tr::tr("the list of sets"));
        auto [cost, chosen, pending] = candidates.top();
        candidates.pop();
        while (pending >= 0) {
            const auto [family, rest] = links[pending];
            if (family < firstNode()) {
                chosen = family == emptySet ? chosen : link(family, chosen);
                pending = rest;
                continue;
            }
            const auto [member, with, without] = node(family);
            const double regret = costs[without] - costs[member] - costs[with];
            const int taken = link(member, link(with, rest));
            const int skipped = link(without, rest);
            pending = regret >= 0 ? taken : skipped;
            if (std::isfinite(regret))
                candidates.push({cost + std::abs(regret), chosen, regret >= 0 ? skipped : taken});
        }
        Set& set = sets.emplace_back();
        for (; chosen >= 0; chosen = links[chosen].next)
            set.members.push_back(int(links[chosen].family - firstComponent));
        std::ranges::sort(set.members);
        for (const int member : set.members)
            set.weight *= weights[member];
    }
    std::ranges::sort(
        sets, [](const Set& a, const Set& b) { return std::tie(b.weight, a.members) < std::tie(a.weight, b.members); });
    return sets;
}

} // namespace nines::logic
