#include "core/numerics/markov/classes.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace nines::markov {
namespace {

/// A quick test that passes for most irreducible chains, and for every one that was found by search from state 0.
template <class Word>
bool isPlainlyIrreducible(const Rows<Word>& rows, State size, const Job& job) {
    // Sources are in rising order where a search made the rows, so the first one settles it.
    for (State state = 1; state < size; ++state) {
        if (std::ranges::none_of(rows.into(state), [&](Word arc) { return rows.source(arc) < state; }))
            return false;
    }

    // Every state can be reached from 0. Search backwards for those that reach it.
    Array<std::uint8_t> isSeen(size, 0);
    Array<State> queue(std::size_t(size) + 1);
    isSeen[0] = 1;
    queue[0] = 0;
    State found = 1;
    for (State next = 0; next < found && found < size; ++next) {
        if (next % 1024 == 0)
            job.checkpoint();
        constexpr State lookahead = 8;
        __builtin_prefetch(&rows.offsets[queue[std::min(next + 2 * lookahead, found - 1)]]);
        __builtin_prefetch(rows.into(queue[std::min(next + lookahead, found - 1)]).data());
        for (const Word arc : rows.into(queue[next])) {
            const State source = rows.source(arc);
            queue[found] = source; // and stays there only if it is new, with no branch to mispredict
            found += 1U - std::exchange(isSeen[source], 1);
        }
    }
    return found == size;
}

/// Tarjan's strongly connected components, without recursion. Reversing the arcs does not change them.
template <class Word>
State findComponents(const Rows<Word>& rows, std::vector<State>& component, const Job& job) {
    struct Frame {
        State state;
        std::uint32_t nextArc;
        State lowest;
    };
    std::vector<State> order(component.size(), noState);
    std::vector<State> open;
    std::vector<Frame> path;
    State visited = 0;
    State count = 0;
    const auto enter = [&](State state) {
        job.checkpoint();
        order[state] = visited++;
        open.push_back(state);
        path.push_back({state, rows.offsets[state], order[state]});
    };

    for (State root = 0; root < component.size(); ++root) {
        if (order[root] == noState)
            enter(root);
        while (!path.empty()) {
            Frame& frame = path.back();
            if (frame.nextArc < rows.offsets[frame.state + 1]) {
                const State next = rows.source(rows.words[frame.nextArc++]);
                if (order[next] == noState)
                    enter(next);
                else if (component[next] == noState)
                    frame.lowest = std::min(frame.lowest, order[next]);
                continue;
            }
            const Frame done = frame;
            path.pop_back();
            if (done.lowest != order[done.state]) {
                path.back().lowest = std::min(path.back().lowest, done.lowest);
                continue;
            }
            for (; component[done.state] == noState; open.pop_back())
                component[open.back()] = count;
            ++count;
        }
    }
    return count;
}

} // namespace

Classes findClosedClasses(const Graph& graph, const Job& job) {
    if (graph.withRows([&](const auto& rows) { return isPlainlyIrreducible(rows, graph.size(), job); }))
        return {};
    std::vector<State> component(graph.size(), noState);
    const State count = graph.withRows([&](const auto& rows) { return findComponents(rows, component, job); });
    if (count == 1)
        return {};

    std::vector<bool> isLeft(count);
    for (State to = 0; to < graph.size(); ++to) {
        job.checkpoint();
        graph.forEachArcInto(to, [&](State from, RateIndex /*rate*/) {
            if (component[from] != component[to])
                isLeft[component[from]] = true;
        });
    }

    Classes classes{.count = 0, .of = std::move(component)};
    std::vector<State> number(count, noState);
    for (State& entry : classes.of) {
        if (!isLeft[entry] && number[entry] == noState)
            number[entry] = classes.count++;
        entry = number[entry];
    }
    return classes;
}

StateSet reachableWithin(const Graph& graph, const Start& start, const StateSet& within, const Job& job) {
    StateSet reached(graph.size());
    for (const Mass& mass : start)
        reached[mass.state] = reached[mass.state] || (mass.probability > 0 && within[mass.state]);

    // One pass in order finds nearly all. The arcs into the states that it misses are kept for a proper search.
    std::vector<std::pair<State, State>> pending;
    for (State to = 0; to < graph.size(); ++to) {
        if (!within[to] || reached[to])
            continue;
        job.checkpoint();
        bool isReached = false;
        graph.forEachArcInto(to, [&](State from, RateIndex /*rate*/) { isReached = isReached || reached[from]; });
        reached[to] = isReached;
        if (!isReached)
            graph.forEachArcInto(to, [&](State from, RateIndex /*rate*/) { pending.emplace_back(from, to); });
    }

    std::ranges::sort(pending);
    std::vector<State> frontier;
    const auto reach = [&](State state) {
        if (!reached[state])
            frontier.push_back(state);
        reached[state] = true;
    };
    for (const auto& [from, to] : pending) {
        if (reached[from])
            reach(to);
    }
    while (!frontier.empty()) {
        const State from = frontier.back();
        frontier.pop_back();
        for (const auto& arc : std::ranges::equal_range(pending, from, {}, &std::pair<State, State>::first))
            reach(arc.second);
    }
    return reached;
}

int periodOf(const Process& process, const Job& job) {
    if (!process.isDiscrete)
        return 1;
    const Graph& graph = process.chain.graph();
    const Classes& classes = graph.classes(job);
    const auto isRecurrent = [&](State state) { return classes.isIrreducible() || classes.of[state] != noState; };
    const Vector exitRates = process.chain.exitRates(job);
    std::vector<int> depth(graph.size(), -1);
    int longest = 1;
    for (State root = 0; root < graph.size(); ++root) {
        if (depth[root] >= 0 || !isRecurrent(root))
            continue;
        depth[root] = 0;
        int period = 0;
        std::vector<State> order = {root};
        for (std::size_t next = 0; next < order.size(); ++next) {
            const State state = order[next];
            const bool canStay = exitRates[state] < 1 - 1e-12;
            period = canStay ? 1 : period;
            graph.forEachArcInto(state, [&](State from, RateIndex /*rate*/) {
                if (!isRecurrent(from))
                    return;
                if (depth[from] < 0) {
                    depth[from] = depth[state] + 1;
                    order.push_back(from);
                }
                period = std::gcd(period, depth[state] + 1 - depth[from]);
            });
        }
        longest = std::max(longest, period);
    }
    return longest;
}

} // namespace nines::markov
