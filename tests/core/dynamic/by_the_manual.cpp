#include "tests/core/dynamic/by_the_manual.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <set>
#include <span>
#include <stdexcept>
#include <utility>

namespace nines::test::manual {
namespace {

template <class State>
using Weighted = std::vector<std::pair<State, double>>;

/// Lists every state that the rules can reach, and sums the Poisson series of the chain.
template <class Rules>
Answers answersOf(const Rules& rules, double time) {
    struct Arc {
        std::size_t from;
        std::size_t to;
        double rate;
    };
    using State = typename decltype(rules.starts())::value_type::first_type;
    std::vector<State> states;
    std::map<State, std::size_t> numbers;
    const auto numberOf = [&](const State& state) {
        if (numbers.emplace(state, states.size()).second)
            states.push_back(state);
        return numbers.at(state);
    };
    std::vector<double> start;
    for (const auto& [state, probability] : rules.starts()) {
        const std::size_t number = numberOf(state);
        start.resize(states.size());
        start[number] += probability;
    }
    std::vector<Arc> arcs;
    double fastest = 1;
    for (std::size_t from = 0; from < states.size(); ++from) {
        double total = 0;
        for (const auto& [state, rate] : rules.moves(states[from])) {
            arcs.push_back({from, numberOf(state), rate});
            fastest = std::max(fastest, total += rate);
        }
    }
    start.resize(states.size());
    std::vector<char> isDown;
    for (const State& state : states)
        isDown.push_back(char(rules.isDown(state)));

    const auto downAtTheEnd = [&](bool staysDown) {
        std::vector<double> now = start;
        double down = 0;
        double weight = std::exp(-fastest * time);
        for (int jumps = 0; jumps < fastest * time || weight > 1e-20; weight *= fastest * time / ++jumps) {
            down += weight * std::inner_product(now.begin(), now.end(), isDown.begin(), 0.0);
            std::vector<double> next = now;
            for (const Arc& arc : arcs) {
                const double moved = staysDown && isDown[arc.from] != 0 ? 0 : now[arc.from] * arc.rate / fastest;
                next[arc.from] -= moved;
                next[arc.to] += moved;
            }
            now = next;
        }
        return down;
    };
    return {downAtTheEnd(false), downAtTheEnd(true)};
}

constexpr int nothing = -1;

/// What has to be remembered about one element.
struct Cell {
    enum class Toss { None, Strikes, Spares };

    bool isFailed = false;
    int phase = 0;            ///< of an event's own life
    std::vector<int> ranks;   ///< of a priority AND: for each input, how many others failed before it
    bool wasFirst = false;    ///< of a priority OR
    bool failedAwake = false; ///< of an input of a spare gate
    int uses = nothing;       ///< of a spare gate
    Toss toss = Toss::None;
    std::set<int> holdsDown; ///< of a dependency

    auto operator<=>(const Cell&) const = default;
};

class TreeRules {
public:
    using State = std::vector<Cell>;

    TreeRules(const Tree& tree, int watched)
        : m_all(tree.elements), m_top(tree.top), m_watched(watched), m_count(int(m_all.size())) {}

    bool isDown(const State& state) const { return state[m_watched].isFailed; }

    Weighted<State> starts() const {
        Weighted<State> drawn = {{updated(State(m_count)), 1}};
        for (int i = 0; i < m_count; ++i) {
            if (!is(i, "basic") || m_all[i].rate > 0)
                continue;
            for (auto [state, probability] : std::exchange(drawn, {})) {
                drawn.emplace_back(state, probability * (1 - m_all[i].chance));
                state[i].phase = m_all[i].phases;
                drawn.emplace_back(state, probability * m_all[i].chance);
            }
        }
        Weighted<State> all;
        for (const auto& [state, probability] : drawn)
            letDependenciesAct(updatedAtStart(state), probability, all, true);
        return all;
    }

    Weighted<State> moves(const State& state) const {
        Weighted<State> all;
        for (int i = 0; i < m_count; ++i) {
            const Element& event = m_all[i];
            State next = state;
            if (is(i, "basic") && state[i].phase == event.phases && event.repairRate > 0) {
                next[i].phase = 0;
                letDependenciesAct(updated(next), event.repairRate, all);
            } else if (is(i, "basic") && state[i].phase < event.phases) {
                const double rate = event.rate * (isAwake(state, i) ? 1 : event.dormancy);
                next[i].phase = event.phases;
                if (rate == 0 || breaksAConstraint(state, updated(next)))
                    continue;
                next[i].phase = state[i].phase + 1;
                letDependenciesAct(updated(next), rate, all);
            }
        }
        return all;
    }

private:
    bool is(int i, const char* kind) const { return m_all[i].kind == kind; }
    bool isConstraint(int i) const { return is(i, "dependency") || is(i, "sequence") || is(i, "mutex"); }
    bool isInputOf(int i, int gate) const { return std::ranges::count(m_all[gate].inputs, i) > 0; }

    bool joins(int gate, int input) const {
        return !isConstraint(gate) && !is(gate, "spare") && isInputOf(input, gate);
    }

    bool isInputOfASpareGate(int i) const {
        const auto hasIt = [&](const Element& gate) {
            return gate.kind == "spare" && std::ranges::count(gate.inputs, i) > 0;
        };
        return std::ranges::any_of(m_all, hasIt);
    }

    /// What ordinary gates join to it, or only those above it.
    std::vector<int> joinedTo(int element, bool onlyAbove) const {
        std::vector<int> found = {element};
        for (std::size_t next = 0; next < found.size(); ++next) {
            for (int other = 0; other < m_count; ++other) {
                if ((joins(other, found[next]) || (!onlyAbove && joins(found[next], other))) &&
                    std::ranges::count(found, other) == 0)
                    found.push_back(other);
            }
        }
        return found;
    }

    bool isAwake(const State& state, int element, int depth = 0) const {
        const auto isOrdinary = [&](int i) { return !isInputOfASpareGate(i); };
        std::vector<int> inputs = joinedTo(element, false);
        if (std::ranges::count(inputs, m_top) > 0)
            return true;
        std::erase_if(inputs, isOrdinary);
        if (inputs.size() > 1) {
            inputs = joinedTo(element, true);
            std::erase_if(inputs, isOrdinary);
        }
        return inputs.empty() || std::ranges::any_of(inputs, [&](int input) {
                   const auto user = int(std::ranges::find(state, input, &Cell::uses) - state.begin());
                   return state[input].failedAwake ||
                          (user < m_count && depth < m_count && isAwake(state, user, depth + 1));
               });
    }

    bool isInUse(const State& state, int input) const {
        const auto user = int(std::ranges::find(state, input, &Cell::uses) - state.begin());
        return state[input].failedAwake || (user < m_count && isAwake(state, user));
    }

    bool updatePriorityAnd(int gate, const State& before, State& after) const {
        const std::vector<int>& inputs = m_all[gate].inputs;
        constexpr int justNow = 1000;
        std::vector<int> times;
        for (std::size_t i = 0; i < inputs.size(); ++i)
            times.push_back(!after[inputs[i]].isFailed   ? nothing
                            : before[inputs[i]].isFailed ? before[gate].ranks[i]
                                                         : justNow);
        after[gate].ranks.clear();
        bool isFailed = true;
        for (std::size_t i = 0; i < times.size(); ++i) {
            const auto isEarlier = [&](int other) { return other != nothing && other < times[i]; };
            after[gate].ranks.push_back(int(std::ranges::count_if(times, isEarlier)));
            const bool isInOrder =
                i == 0 || times[i - 1] < times[i] || (times[i - 1] == times[i] && !m_all[gate].isStrict);
            isFailed = isFailed && times[i] != nothing && isInOrder;
        }
        return isFailed;
    }

    bool updatePriorityOr(int gate, const State& before, State& after) const {
        const std::vector<int>& inputs = m_all[gate].inputs;
        const auto isAhead = [&](int other) {
            return after[other].isFailed && (before[other].isFailed || m_all[gate].isStrict);
        };
        const bool wasFirst = before[inputs[0]].isFailed ? before[gate].wasFirst
                                                         : std::none_of(inputs.begin() + 1, inputs.end(), isAhead);
        return after[gate].wasFirst = after[inputs[0]].isFailed && wasFirst;
    }

    bool updateSpareGate(int gate, State& after) const {
        after[gate].uses = nothing;
        for (const int input : m_all[gate].inputs) {
            if (!after[input].isFailed && std::ranges::count(after, input, &Cell::uses) == 0) {
                after[gate].uses = input;
                return false;
            }
        }
        return true;
    }

    bool failsByItself(int i, const State& before, State& after) const {
        const std::vector<int>& inputs = m_all[i].inputs;
        const auto failed = std::ranges::count_if(inputs, [&](int input) { return after[input].isFailed; });
        if (is(i, "pand"))
            return updatePriorityAnd(i, before, after);
        if (is(i, "por"))
            return updatePriorityOr(i, before, after);
        if (is(i, "spare"))
            return updateSpareGate(i, after);
        return (is(i, "basic") && after[i].phase == m_all[i].phases) ||
               (is(i, "and") && failed == std::ssize(inputs)) || (is(i, "or") && failed > 0) ||
               (is(i, "vote") && failed >= m_all[i].needed) || (is(i, "not") && failed == 0) ||
               (is(i, "xor") && failed % 2 == 1);
    }

    /// From the leaves up, and again for as long as a spare that one gate frees changes another.
    State updated(const State& before) const {
        for (State after = before;;) {
            const State previous = after;
            for (int i = 0; i < m_count; ++i) {
                const bool isHeld = std::ranges::any_of(after, [&](const Cell& c) { return c.holdsDown.contains(i); });
                after[i].isFailed = failsByItself(i, before, after) || isHeld;
            }
            if (after != previous)
                continue;
            for (int i = 0; i < m_count; ++i)
                after[i].failedAwake = after[i].isFailed && isInUse(before, i);
            return after;
        }
    }

    /// All that is failed at time 0 has failed at the same instant.
    State updatedAtStart(State state) const {
        for (Cell& cell : state)
            cell.isFailed = false;
        return updated(state);
    }

    bool breaksAConstraint(const State& before, const State& after) const {
        for (int i = 0; i < m_count; ++i) {
            const std::vector<int>& inputs = m_all[i].inputs;
            const auto isFailed = [&](int input) { return after[input].isFailed; };
            for (auto input = inputs.begin(); input != inputs.end(); ++input) {
                if (isFailed(*input) && !before[*input].isFailed &&
                    ((is(i, "sequence") && !std::all_of(inputs.begin(), input, isFailed)) ||
                     (is(i, "mutex") && std::ranges::count_if(inputs, isFailed) > 1)))
                    return true;
            }
        }
        return false;
    }

    void letDependenciesAct(const State& state, double weight, Weighted<State>& results, bool atStart = false,
                            int steps = 0) const {
        if (steps > 100)
            throw std::domain_error("never settles");
        const auto goOn = [&](const State& next, double chance) {
            if (chance > 0)
                letDependenciesAct(atStart ? updatedAtStart(next) : updated(next), weight * chance, results, atStart,
                                   steps + 1);
        };
        // Every dependency sees what its trigger has done before any victim changes.
        for (int i = 0; i < m_count; ++i) {
            const bool isTriggered = is(i, "dependency") && state[m_all[i].inputs[0]].isFailed;
            if (isTriggered == (state[i].toss != Cell::Toss::None))
                continue;
            State next = state;
            next[i].toss = isTriggered ? Cell::Toss::Strikes : Cell::Toss::None;
            goOn(next, isTriggered ? m_all[i].chance : 1);
            next[i].toss = Cell::Toss::Spares;
            goOn(next, isTriggered ? 1 - m_all[i].chance : 0);
            return;
        }
        for (int i = 0; i < m_count; ++i) {
            if (!is(i, "dependency"))
                continue;
            for (const int victim : std::span(m_all[i].inputs).subspan(1)) {
                State next = state;
                if (state[i].toss == Cell::Toss::Strikes
                        ? next[i].holdsDown.insert(victim).second && !breaksAConstraint(state, updated(next))
                        : next[i].holdsDown.erase(victim) > 0) {
                    goOn(next, 1);
                    return;
                }
            }
        }
        results.emplace_back(state, weight);
    }

    const std::vector<Element>& m_all;
    int m_top;
    int m_watched;
    int m_count;
};

class StandbyRules {
public:
    /// The copies that run, and those that wait.
    using State = std::pair<int, int>;

    explicit StandbyRules(const Standby& block) : m_block(block) {}

    bool isDown(State state) const { return state.first < m_block.needed; }
    Weighted<State> starts() const { return {{State(m_block.needed, m_block.copies - m_block.needed), 1}}; }

    Weighted<State> moves(State state) const {
        const auto [running, waiting] = state;
        const double switches = waiting > 0 ? m_block.switchOver : 0;
        Weighted<State> all = {{State(running, waiting - 1), running * m_block.rate * switches},
                               {State(running - 1, waiting), running * m_block.rate * (1 - switches)},
                               {State(running, waiting - 1), waiting * m_block.rate * m_block.ageing},
                               {isDown(state) ? State(running + 1, waiting) : State(running, waiting + 1),
                                (m_block.copies - running - waiting) * m_block.repairRate}};
        std::erase_if(all, [](const auto& move) { return move.second == 0; });
        return all;
    }

private:
    Standby m_block;
};

} // namespace

Answers solve(const Tree& tree, int element, double time) {
    return answersOf(TreeRules(tree, element), time);
}

Answers solve(const Standby& block, double time) {
    return answersOf(StandbyRules(block), time);
}

} // namespace nines::test::manual
