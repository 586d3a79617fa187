#include "core/numerics/dynamic/symmetry.h"

#include <algorithm>
#include <map>
#include <set>
#include <tuple>

namespace nines::logic {
namespace {

std::uint64_t scramble(std::uint64_t bits) {
    bits = (bits ^ bits >> 31) * 0x9e3779b97f4a7c15;
    return (bits ^ bits >> 29) * 0xbf58476d1ce4e5b9;
}

} // namespace

/// Looks for automorphisms that exchange two inputs of a gate, and with them two disjoint blocks of vertices.
class Symmetry::Search {
public:
    Search(const Wiring& wiring, std::span<const int> kinds)
        : m_wiring(wiring), m_links(wiring.vertexCount()), m_partner(wiring.vertexCount(), -1) {
        std::map<std::tuple<int, int, int, double, double, bool, bool>, int> ids;
        for (int vertex = 0; vertex < wiring.vertexCount(); ++vertex) {
            const Wiring::Vertex& v = wiring[vertex];
            const int sort = vertex < wiring.nodeCount() ? int(v.op) : -1 - int(wiring.kindOf(vertex));
            const int detail = v.op == Structure::Op::Event ? kinds[wiring.componentOf(vertex)] : int(v.strict);
            const std::tuple nature(sort, detail, v.threshold, v.chance, v.miss, vertex == wiring.structure().top,
                                    v.wakers.empty());
            m_natures.push_back(ids.emplace(nature, int(ids.size())).first->second);
            for (int position = 0; position < int(v.inputs.size()); ++position) {
                const int role = roleOf(vertex, position);
                m_links[vertex].emplace_back(role, v.inputs[position]);
                m_links[v.inputs[position]].emplace_back(-role, vertex);
            }
        }
        refineColours();
    }

    const std::vector<std::uint64_t>& colours() const { return m_colours; }

    std::vector<Family> families() {
        std::vector<Family> found;
        std::set<std::pair<int, int>> traded;
        for (int vertex = m_wiring.vertexCount() - 1; vertex >= 0; --vertex) {
            std::map<std::pair<int, std::uint64_t>, std::vector<int>> alike;
            for (const auto& [role, input] : m_links[vertex]) {
                if (role > 0)
                    alike[{role, m_colours[input]}].push_back(input);
            }
            for (auto& entry : alike) {
                std::vector<int>& left = entry.second;
                for (int attempt = 0; attempt < mostAttempts && left.size() > 1; ++attempt) {
                    if (Family family = gather(left, traded); family.length > 0)
                        found.push_back(std::move(family));
                }
            }
        }
        std::ranges::sort(found, {}, [](const Family& family) { return std::pair(family.length, family.vertices[0]); });
        return found;
    }

private:
    using Link = std::pair<int, int>; ///< the role, negative towards a parent, and the neighbour
    static constexpr int refinements = 8;
    static constexpr int mostAttempts = 32;

    /// Inputs with the same role may come in any order.
    int roleOf(int vertex, int position) const {
        const Wiring::Vertex& v = m_wiring[vertex];
        bool isOrdered = v.op == Structure::Op::Pand || (v.op == Structure::Op::Spare && v.threshold == 0);
        bool hasLeader = v.op == Structure::Op::Por;
        if (vertex >= m_wiring.nodeCount()) {
            isOrdered = m_wiring.kindOf(vertex) == Structure::Constraint::Kind::Sequence;
            hasLeader = m_wiring.kindOf(vertex) == Structure::Constraint::Kind::Dependency;
        }
        return 1 + (isOrdered ? position : int(hasLeader && position > 0));
    }

    /// Colour refinement: vertices that can trade places keep equal colours.
    void refineColours() {
        m_colours.assign(m_natures.begin(), m_natures.end());
        for (int round = 0; round < refinements; ++round) {
            std::vector<std::uint64_t> next(m_colours.size());
            for (std::size_t vertex = 0; vertex < next.size(); ++vertex) {
                next[vertex] = scramble(m_colours[vertex] + 1);
                for (const auto& [role, neighbour] : m_links[vertex])
                    next[vertex] += scramble(scramble(std::uint64_t(role)) ^ m_colours[neighbour]);
            }
            m_colours = std::move(next);
        }
    }

    /// The family of the first candidate. It leaves in `candidates` those that did not join.
    Family gather(std::vector<int>& candidates, std::set<std::pair<int, int>>& traded) {
        Family family;
        std::set<int> members;
        std::vector<int> others;
        const int first = candidates.front();
        for (const int other : std::span(candidates).subspan(1)) {
            if (traded.contains({first, other}))
                continue;
            const std::vector<Link> pairs = exchange(first, other);
            const auto fits = [&](std::size_t i) {
                return pairs[i].first == family.vertices[i] && !members.contains(pairs[i].second);
            };
            if (family.length == 0) {
                family.length = pairs.size();
                for (const Link& pair : pairs)
                    family.vertices.push_back(pair.first);
            }
            bool joins = !pairs.empty() && pairs.size() == family.length;
            for (std::size_t i = 0; joins && i < pairs.size(); ++i)
                joins = fits(i);
            if (!joins) {
                others.push_back(other);
                continue;
            }
            for (const Link& pair : pairs) {
                family.vertices.push_back(pair.second);
                members.insert(pair.second);
                traded.insert(pair);
            }
        }
        candidates = std::move(others);
        return family;
    }

    /// The pairs of an automorphism that exchanges the two vertices, or none. Like neighbours are matched in the order
    /// in which they are listed.
    std::vector<Link> exchange(int first, int second) {
        std::vector<Link> pairs;
        const auto join = [&](int a, int b) {
            m_partner[a] = b;
            m_partner[b] = a;
            pairs.emplace_back(a, b);
        };
        if (first != second)
            join(first, second);
        // NOLINTNEXTLINE(modernize-loop-convert): the list grows while it is read
        for (std::size_t next = 0; next < pairs.size(); ++next) {
            const std::vector<Link>& mine = m_links[pairs[next].first];
            const std::vector<Link>& theirs = m_links[pairs[next].second];
            for (const Link& link : mine) {
                if (m_partner[link.second] >= 0 || std::ranges::count(theirs, link) > 0)
                    continue;
                const auto match = std::ranges::find_if(theirs, [&](const Link& other) {
                    return other.first == link.first && m_partner[other.second] < 0 &&
                           m_colours[other.second] == m_colours[link.second] && std::ranges::count(mine, other) == 0;
                });
                if (match != theirs.end())
                    join(link.second, match->second);
            }
        }
        const bool isSound = std::ranges::all_of(pairs, [this](const Link& pair) { return preservesLinks(pair); });
        for (const auto& [a, b] : pairs)
            m_partner[a] = m_partner[b] = -1;
        if (!isSound)
            pairs.clear();
        std::ranges::sort(pairs);
        return pairs;
    }

    bool preservesLinks(const Link& pair) const {
        std::vector<Link> mapped = m_links[pair.first];
        std::vector<Link> wanted = m_links[pair.second];
        for (Link& link : mapped)
            link.second = m_partner[link.second] < 0 ? link.second : m_partner[link.second];
        std::ranges::sort(mapped);
        std::ranges::sort(wanted);
        return m_natures[pair.first] == m_natures[pair.second] && mapped == wanted;
    }

    const Wiring& m_wiring;
    std::vector<std::vector<Link>> m_links;
    std::vector<int> m_natures;
    std::vector<std::uint64_t> m_colours;
    std::vector<int> m_partner;
};

Symmetry::Symmetry(const Wiring& wiring, std::span<const int> kinds) {
    Search search(wiring, kinds);
    m_families = search.families();
    for (Family& family : m_families) {
        for (const int vertex : std::span(family.vertices).first(family.length))
            family.colours.push_back(search.colours()[vertex] | 1);
        m_copy.resize(std::max(m_copy.size(), family.vertices.size()));
    }
    findCrossings(wiring.vertexCount());
}

void Symmetry::findCrossings(int vertexCount) {
    using Block = std::pair<const Family*, std::size_t>;
    std::vector<std::vector<Block>> blocksOf(vertexCount);
    for (const Family& family : m_families) {
        for (std::size_t i = 0; i < family.vertices.size(); ++i)
            blocksOf[family.vertices[i]].emplace_back(&family, i / family.length);
    }
    for (Family& family : m_families) {
        const auto isAlike = [&](const Block& a, const Block& b) {
            return a == b || (a.first == &family && b.first == &family);
        };
        family.keepsOtherBlocks = true;
        for (std::size_t i = family.length; i < family.vertices.size() && family.keepsOtherBlocks; ++i) {
            family.keepsOtherBlocks =
                std::ranges::equal(blocksOf[family.vertices[i]], blocksOf[family.vertices[i % family.length]], isAlike);
        }
    }
}

// Sorting one family can unsort another. Where they cross, as the rows and columns of a table do, it can only reverse
// a tie, since the signatures stay.
void Symmetry::normalise(std::vector<std::uint32_t>& values) {
    constexpr std::size_t mostRounds = 3;
    const std::size_t count = m_families.size();
    bool hasTie = false;
    std::size_t sorted = 0; // the families in a row that are known to be in order
    for (std::size_t round = 0; round < mostRounds && sorted < count; ++round) {
        for (auto family = m_families.begin(); family != m_families.end() && sorted < count; ++family) {
            const Sorting sorting = sortBlocks(*family, values);
            sorted = sorting.hasMoved && (hasTie || !family->keepsOtherBlocks) ? 1 : sorted + 1;
            hasTie = hasTie || sorting.hasTie;
        }
    }
}

/// Orders the blocks first by their signature, a sum that no trade within them can change, then value by value.
Symmetry::Sorting Symmetry::sortBlocks(const Family& family, std::vector<std::uint32_t>& values) {
    const std::size_t length = family.length;
    const int* const vertices = family.vertices.data();
    const std::uint64_t* const colours = family.colours.data();
    std::uint32_t* const live = values.data();
    std::uint32_t* const copy = m_copy.data();
    m_order.clear();
    for (std::size_t start = 0; start < family.vertices.size(); start += length) {
        std::uint64_t signature = 0;
        for (std::size_t i = 0; i < length; ++i) {
            const std::uint64_t product = colours[i] * (copy[start + i] = live[vertices[start + i]]);
            signature += product ^ product >> 32;
        }
        m_order.emplace_back(signature, start);
    }
    Sorting sorting;
    const auto precedes = [&](const auto& a, const auto& b) {
        if (a.first != b.first)
            return a.first < b.first;
        const auto [mine, theirs] = std::mismatch(copy + a.second, copy + a.second + length, copy + b.second);
        const bool differ = theirs != copy + b.second + length;
        sorting.hasTie = sorting.hasTie || differ;
        return differ && *mine < *theirs;
    };
    sorting.hasMoved = !std::ranges::is_sorted(m_order, precedes);
    if (!sorting.hasMoved)
        return sorting;
    std::ranges::sort(m_order, precedes);
    std::size_t place = 0;
    for (const auto& block : m_order) {
        const std::size_t start = block.second;
        for (std::size_t i = 0; start != place && i < length; ++i)
            live[vertices[place + i]] = copy[start + i];
        place += length;
    }
    return sorting;
}

std::vector<std::vector<int>> Symmetry::twins() const {
    std::vector<std::vector<int>> sets;
    for (const Family& family : m_families) {
        if (family.length == 1)
            sets.push_back(family.vertices);
    }
    return sets;
}

} // namespace nines::logic
