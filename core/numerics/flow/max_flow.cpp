#include "core/numerics/flow/max_flow.h"

#include "core/support/contract.h"

#include <algorithm>
#include <utility>

namespace nines::flow {
namespace {

/// Arc `i` has the link `2 i` along it, and `2 i + 1` against it.
class Residual {
public:
    Residual(std::span<const Arc> arcs, std::span<const Level> capacities)
        : m_arcs(arcs), m_room(2 * arcs.size()), m_next(2 * arcs.size(), none), m_first(pointCount(arcs), none) {
        for (int link = int(m_room.size()) - 1; link >= 0; --link) {
            if (!works(capacities[link / 2]))
                continue;
            m_room[link] = link % 2 == 0 ? capacities[link / 2] : 0;
            m_next[link] = std::exchange(m_first[startOf(link)], link);
        }
    }

    bool isConnected() {
        return findPath([](int link) { return link % 2 == 0; });
    }

    /// Returns how much more passes.
    double augment() {
        if (!findPath([this](int link) { return m_room[link] > 0; }))
            return 0;
        double amount = infinity;
        for (int point = sinkPoint; point != sourcePoint; point = startOf(m_cameBy[point]))
            amount = std::min(amount, m_room[m_cameBy[point]]);
        for (int point = sinkPoint; point != sourcePoint && amount < infinity; point = startOf(m_cameBy[point])) {
            m_room[m_cameBy[point]] -= amount;
            m_room[m_cameBy[point] ^ 1] += amount;
        }
        return amount;
    }

    double carriedBy(std::size_t arc) const { return m_room[2 * arc + 1]; }

private:
    static constexpr int none = -1;

    int startOf(int link) const { return link % 2 == 0 ? m_arcs[link / 2].from : m_arcs[link / 2].to; }

    template <class Test>
    bool findPath(Test isOpen) {
        m_cameBy.assign(m_first.size(), none);
        m_reached.assign(1, sourcePoint);
        for (std::size_t next = 0; next < m_reached.size() && m_cameBy[sinkPoint] == none; ++next) {
            for (int link = m_first[m_reached[next]]; link != none; link = m_next[link]) {
                const int end = startOf(link ^ 1);
                if (end != sourcePoint && m_cameBy[end] == none && isOpen(link)) {
                    m_cameBy[end] = link;
                    m_reached.push_back(end);
                }
            }
        }
        return m_cameBy[sinkPoint] != none;
    }

    std::span<const Arc> m_arcs;
    std::vector<double> m_room;
    std::vector<int> m_next;  ///< the next link from the same point
    std::vector<int> m_first; ///< from each point
    std::vector<int> m_cameBy;
    std::vector<int> m_reached;
};

} // namespace

int pointCount(std::span<const Arc> arcs) {
    int last = sinkPoint;
    for (const Arc& arc : arcs)
        last = std::max({last, arc.from, arc.to});
    return last + 1;
}

MaximumFlow maximumFlow(std::span<const Arc> arcs, std::span<const Level> capacities) {
    NINES_EXPECTS(arcs.size() == capacities.size());
    Residual residual(arcs, capacities);
    MaximumFlow result{failed, std::vector<double>(arcs.size())};
    if (!residual.isConnected())
        return result;
    result.level = 0;
    for (double more = 1; more > 0 && result.level < infinity; result.level += more)
        more = residual.augment();
    for (std::size_t arc = 0; arc < arcs.size(); ++arc)
        result.carried[arc] = residual.carriedBy(arc);
    return result;
}

} // namespace nines::flow
