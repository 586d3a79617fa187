#include "core/numerics/flow/program.h"

#include "core/support/error.h"
#include "core/support/stack_room.h"
#include "core/support/tr.h"

#include <algorithm>
#include <map>
#include <set>

namespace nines::flow {
namespace {

using Step = Program::Step;

/// Appends steps, and leaves out those whose result is known.
class StepList {
public:
    static constexpr int unlimited = 0;
    static constexpr int broken = 1;
    static constexpr int zero = 2;

    StepList() : m_steps{{.level = infinity}, {.level = failed}, {.level = 0}} {}

    int add(const Step& step) {
        m_steps.push_back(step);
        return int(m_steps.size()) - 1;
    }
    int input(int number) {
        const auto [entry, isNew] = m_inputs.emplace(number, int(m_steps.size()));
        return isNew ? add({.op = Program::Op::Input, .number = number}) : entry->second;
    }
    int constant(Level level) { return level == infinity ? unlimited : add({.level = level}); }
    int series(int a, int b) {
        if (a == broken || b == broken)
            return broken;
        return a == unlimited || a == b ? b : b == unlimited ? a : add({Program::Op::Series, a, b});
    }
    int parallel(int a, int b) {
        if (a == unlimited || b == unlimited)
            return unlimited;
        return a == broken ? b : b == broken ? a : add({Program::Op::Parallel, a, b});
    }
    int count(int soFar, int next, int required) { return add({Program::Op::Count, soFar, next, required}); }
    int gate(int level, int count, int required) { return add({Program::Op::Gate, level, count, required}); }

    std::vector<Step> take() { return std::move(m_steps); }

private:
    std::vector<Step> m_steps;
    std::map<int, int> m_inputs;
};

/// For each set of frontier points on the side of the source, the least cut among the arcs so far.
class CutTable {
public:
    explicit CutTable(StepList& steps) : m_steps(steps) {}

    bool holds(int point) const { return point == sourcePoint || point == sinkPoint || m_frontier.contains(point); }
    const std::set<int>& frontier() const { return m_frontier; }

    void enter(int point) {
        constexpr std::size_t mostCuts = 2048;
        if (holds(point))
            return;
        m_frontier.insert(point);
        for (const auto& [side, cut] : std::map(m_cuts)) {
            std::set<int> wider = side;
            wider.insert(point);
            m_cuts.emplace(std::move(wider), cut);
        }
        if (m_cuts.size() > mostCuts)
            throw NoExactMethod(Tr::tr("The wires cross in too many ways for the flow to be found exactly."));
    }

    /// A cut through an arc without a limit is never the least.
    void addArc(Arc arc, int capacity) {
        for (auto& [side, cut] : m_cuts) {
            if (side.contains(arc.from) && !side.contains(arc.to))
                cut = m_steps.parallel(cut, capacity);
        }
        std::erase_if(m_cuts, [](const auto& entry) { return entry.second == StepList::unlimited; });
    }

    void leave(int point) {
        m_frontier.erase(point);
        std::map<std::set<int>, int> least;
        for (const auto& [side, cut] : m_cuts) {
            std::set<int> rest = side;
            rest.erase(point);
            int& known = least.emplace(std::move(rest), StepList::unlimited).first->second;
            known = m_steps.series(known, cut);
        }
        m_cuts = std::move(least);
    }

    int least() const { return m_cuts.empty() ? StepList::unlimited : m_cuts.begin()->second; }

private:
    StepList& m_steps;
    std::set<int> m_frontier;
    std::map<std::set<int>, int> m_cuts = {{std::set{sourcePoint}, StepList::broken}};
};

/// Goes depth first, so that a branch is summed up before the next begins.
class Unfolding {
public:
    Unfolding(const Circuit& circuit, StepList& steps)
        : m_nodes(circuit.nodes()), m_steps(steps), m_known(m_nodes.size(), -1) {}

    int stepOf(int node) {
        if (m_known[node] < 0)
            m_known[node] = withStackRoom([&] { return unfold(m_nodes[node]); });
        return m_known[node];
    }

private:
    int unfold(const Circuit::Node& node) {
        switch (node.op) {
        case Circuit::Op::Input: return m_steps.input(node.number);
        case Circuit::Op::Constant: return m_steps.constant(node.level);
        case Circuit::Op::Wire: return StepList::unlimited;
        case Circuit::Op::Alive:
            return m_steps.gate(StepList::unlimited, m_steps.count(StepList::zero, stepOf(node.operands[0]), 1), 1);
        case Circuit::Op::Series: return unfoldSeries(node);
        case Circuit::Op::Parallel: return unfoldParallel(node);
        case Circuit::Op::Mesh: break;
        }
        return unfoldMesh(node);
    }

    int unfoldSeries(const Circuit::Node& node) {
        int least = StepList::unlimited;
        for (const int operand : node.operands)
            least = m_steps.series(least, stepOf(operand));
        return least;
    }

    int unfoldParallel(const Circuit::Node& node) {
        int sum = StepList::broken;
        int count = StepList::zero;
        for (const int operand : node.operands) {
            sum = m_steps.parallel(sum, stepOf(operand));
            if (node.number > 1)
                count = m_steps.count(count, stepOf(operand), node.number);
        }
        return node.number > 1 ? m_steps.gate(sum, count, node.number) : sum;
    }

    int unfoldMesh(const Circuit::Node& mesh) {
        std::vector<std::set<int>> arcsLeft(pointCount(mesh.arcs));
        for (int arc = 0; arc < std::ssize(mesh.arcs); ++arc) {
            arcsLeft[mesh.arcs[arc].from].insert(arc);
            arcsLeft[mesh.arcs[arc].to].insert(arc);
        }
        CutTable table(m_steps);
        const auto growth = [&](int point) {
            return std::ranges::count_if(arcsLeft[point], [&](int arc) {
                return !table.holds(mesh.arcs[arc].from) || !table.holds(mesh.arcs[arc].to);
            });
        };
        const auto addArc = [&](int arc) {
            const Arc ends = mesh.arcs[arc];
            table.enter(ends.from);
            table.enter(ends.to);
            table.addArc(ends, stepOf(mesh.operands[arc]));
            for (const int point : {ends.from, ends.to}) {
                arcsLeft[point].erase(arc);
                if (arcsLeft[point].empty() && table.frontier().contains(point))
                    table.leave(point);
            }
        };
        // What the source does not lead to carries nothing.
        while (!arcsLeft[sourcePoint].empty()) {
            addArc(*arcsLeft[sourcePoint].begin());
            while (!table.frontier().empty()) {
                const int point = std::ranges::min(table.frontier(), {}, growth);
                while (!arcsLeft[point].empty())
                    addArc(*arcsLeft[point].begin());
            }
        }
        return table.least();
    }

    const std::vector<Circuit::Node>& m_nodes;
    StepList& m_steps;
    std::vector<int> m_known;
};

} // namespace

Program::Program(const Circuit& circuit) {
    StepList list;
    const int flow = Unfolding(circuit, list).stepOf(int(circuit.nodes().size()) - 1);
    list.add({Op::Series, flow, StepList::unlimited});
    m_steps = list.take();

    m_steps.back().lastReader = int(m_steps.size());
    m_steps.back().isDecisive = true;
    for (int index = int(m_steps.size()) - 1; index >= 0; --index) {
        const Step step = m_steps[index];
        if (step.lastReader < 0 || step.first < 0)
            continue;
        const auto read = [&](Step& operand, bool decides) {
            operand.isDecisive = decides && (operand.isDecisive || operand.lastReader < 0);
            operand.lastReader = std::max(operand.lastReader, index);
        };
        read(m_steps[step.first], step.isDecisive && (step.op == Op::Series || step.op == Op::Gate));
        read(m_steps[step.second], step.isDecisive && step.op == Op::Series);
    }
}

} // namespace nines::flow
