#include "core/numerics/flow/network.h"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

namespace nines::flow {
namespace {

using Op = Circuit::Op;

/// Each station is a branch from its entry to its exit, and each wire one from an exit to an entry.
class Reduction {
public:
    Reduction(Circuit& circuit, const Network& network)
        : m_circuit(circuit), m_points(2 * network.stations.size()), m_source(entryOf(network.source)),
          m_sink(exitOf(network.sink)) {
        for (int station = 0; station < std::ssize(network.stations); ++station) {
            m_points[entryOf(station)].required = network.stations[station].required;
            addBranch({entryOf(station), exitOf(station)}, {network.stations[station].limit});
        }
        for (const auto& [ends, number] : network.wires)
            addBranch({exitOf(ends.from), entryOf(ends.to)}, {circuit.add({.op = Op::Wire, .number = number})});
    }

    void run(const std::function<int(int)>& reached) {
        reduce();
        // Until a vote is settled, its one way out is still a branch of its own.
        for (int point = 0; point < std::ssize(m_points); ++point) {
            if (m_points[point].required > 1 && !m_points[point].out.empty())
                m_branches[*m_points[point].out.begin()].parts.push_back(reached(point / 2));
            m_points[point].required = 1;
        }
        reduce();
        finish();
    }

private:
    struct Branch {
        Arc ends;
        std::vector<int> parts; ///< nodes of the circuit, in series
    };
    struct Point {
        std::set<int> in;
        std::set<int> out;
        int required = 1;
    };

    static int entryOf(int station) { return 2 * station; }
    static int exitOf(int station) { return 2 * station + 1; }

    /// A loop carries nothing, and is reached only after its point is.
    void addBranch(Arc ends, std::vector<int> parts) {
        m_unsettled.insert({ends.from, ends.to});
        if (ends.from == ends.to)
            return;
        m_points[ends.from].out.insert(int(m_branches.size()));
        m_points[ends.to].in.insert(int(m_branches.size()));
        m_branches.push_back({ends, std::move(parts)});
    }

    Branch take(int index) {
        Branch branch = std::move(m_branches[index]);
        m_points[branch.ends.from].out.erase(index);
        m_points[branch.ends.to].in.erase(index);
        return branch;
    }

    int nodeOf(std::vector<int> parts) {
        return parts.size() == 1 ? parts.front() : m_circuit.add({Op::Series, std::move(parts)});
    }

    void joinParallelInto(int point) {
        std::map<int, std::vector<int>> byStart;
        for (const int branch : m_points[point].in)
            byStart[m_branches[branch].ends.from].push_back(branch);
        if (m_points[point].required > 1 && byStart.size() > 1)
            return;
        for (const auto& [start, branches] : byStart) {
            const int required = std::exchange(m_points[point].required, 1);
            if (branches.size() == 1 && required == 1)
                continue;
            Circuit::Node parallel{.op = Op::Parallel, .number = required};
            for (const int branch : branches)
                parallel.operands.push_back(nodeOf(take(branch).parts));
            addBranch({start, point}, {m_circuit.add(std::move(parallel))});
        }
    }

    void joinSeriesAt(int point) {
        const Point& own = m_points[point];
        if (own.in.size() != 1 || own.out.size() != 1)
            return;
        Branch first = take(*own.in.begin());
        const Branch second = take(*own.out.begin());
        first.parts.insert(first.parts.end(), second.parts.begin(), second.parts.end());
        addBranch({first.ends.from, second.ends.to}, std::move(first.parts));
    }

    void reduce() {
        for (int point = 0; point < std::ssize(m_points); ++point)
            m_unsettled.insert(point);
        while (!m_unsettled.empty()) {
            const int point = m_unsettled.extract(m_unsettled.begin()).value();
            joinParallelInto(point);
            joinSeriesAt(point);
        }
    }

    /// The points that `start` leads to without passing `barrier`.
    std::vector<bool> reachedBefore(int start, int barrier) const {
        std::vector<bool> seen(m_points.size());
        seen[start] = true;
        for (std::vector<int> open = {start}; !open.empty();) {
            const int point = open.back();
            open.pop_back();
            for (const int branch : m_points[point].out) {
                if (const int end = m_branches[branch].ends.to; end != barrier && !seen[end]) {
                    seen[end] = true;
                    open.push_back(end);
                }
            }
        }
        return seen;
    }

    /// The first point after `start` that lies on every path to the sink.
    int nextGateway(int start) const {
        int nearest = m_sink;
        std::vector<bool> before = reachedBefore(start, m_sink);
        for (int point = 0; point < std::ssize(m_points); ++point) {
            if (point == start || !before[point])
                continue;
            if (std::vector<bool> seen = reachedBefore(start, point); !seen[m_sink]) {
                nearest = point;
                before = std::move(seen);
            }
        }
        return nearest;
    }

    /// Takes out the branches between two gateways, and returns them as parts in series.
    std::vector<int> takeSection(int start, int end) {
        const std::vector<bool> inside = reachedBefore(start, end);
        std::vector<Branch> branches;
        for (int point = 0; point < std::ssize(m_points); ++point) {
            while (inside[point] && !m_points[point].out.empty())
                branches.push_back(take(*m_points[point].out.begin()));
        }
        if (branches.size() == 1 && branches.front().ends.to == end)
            return std::move(branches.front().parts);
        std::map<int, int> numbers = {{start, sourcePoint}, {end, sinkPoint}};
        const auto numberOf = [&](int point) { return numbers.emplace(point, int(numbers.size())).first->second; };
        Circuit::Node mesh{.op = Op::Mesh};
        for (Branch& branch : branches) {
            mesh.arcs.push_back({numberOf(branch.ends.from), numberOf(branch.ends.to)});
            mesh.operands.push_back(nodeOf(std::move(branch.parts)));
        }
        return {m_circuit.add(std::move(mesh))};
    }

    /// What is left is cut at its gateways, so that meshes in series stay apart.
    void finish() {
        Circuit::Node whole{.op = Op::Series};
        for (int start = m_source; start != m_sink;) {
            const int end = nextGateway(start);
            std::ranges::copy(takeSection(start, end), std::back_inserter(whole.operands));
            start = end;
        }
        m_circuit.add(std::move(whole));
    }

    Circuit& m_circuit;
    std::vector<Branch> m_branches;
    std::vector<Point> m_points;
    std::set<int> m_unsettled; ///< the points at which something may be joined
    int m_source;
    int m_sink;
};

} // namespace

void addNetwork(Circuit& circuit, const Network& network, const std::function<int(int station)>& reached) {
    Reduction(circuit, network).run(reached);
}

} // namespace nines::flow
