#pragma once

#include "core/numerics/dynamic/wiring.h"

#include <cstdint>
#include <utility>
#include <vector>

namespace nines::logic {

/// Decides what a step leaves to chance. This one lets everything succeed and takes the first of equals.
class Chance {
public:
    virtual ~Chance() = default;

    virtual bool toss(double probability) { return probability > 0; }
    /// The same, for those that need the complement with all its digits.
    virtual bool tossAgainst(double probability, double /*complement*/) { return toss(probability); }
    /// One of `count` equally likely numbers, from 0.
    virtual int pick(int /*count*/) { return 0; }
};

/// The one definition of what a failure or a repair does, for Markov chains and simulation alike. A change costs time
/// only at the gates that it reaches. docs/dynamic-trees.md states the rules.
class Machine {
public:
    struct State {
        std::int64_t changedAt = 0; ///< the step in which `failed` last changed
        std::int64_t claimedAt = 0;
        int failedInputs = 0;
        int holder = -1;     ///< the spare gate that uses it
        int inUse = -1;      ///< the position of the input that this spare gate uses
        int causes = 0;      ///< its component, if broken, and the dependencies that have hit it
        bool failed = false; ///< for a dependency: triggered
        bool own = false;    ///< failed by its inputs; for a dependency: it hit
        bool forced = false; ///< failed by its causes, which a constraint can hold back
        bool awake = false;  ///< of an input of a spare gate
    };

    /// The wiring must outlive the machine. Call `reset` first.
    explicit Machine(const Wiring& wiring);

    /// Every component works.
    void reset(Chance& chance);
    /// A failure that is there at time 0. All of these count as simultaneous, and must come straight after `reset`.
    void failAtStart(int component, Chance& chance);
    /// A working component fails, or a failed one is repaired; then the dependencies act.
    void setFailed(int component, bool failed, Chance& chance);

    bool isFailed(int node) const { return m_states[node].failed; }
    const State& state(int vertex) const { return m_states[vertex]; }
    bool isAwake(int node) const;
    /// Whether a sequence or an exclusion forbids this working component to fail now.
    bool isBlocked(int component);
    /// Whether two neighbouring inputs of a priority gate are both failed, in the wrong order.
    bool isOutOfOrder(const Wiring::Vertex& gate, int first, int second) const;
    /// The components that the last change may have woken or put to sleep.
    const std::vector<int>& stirred() const { return m_stirred; }
    /// Whether a result has ever hung on the order of a dependency's victims, or on which gate got a spare first.
    bool hasRaced() const { return m_raced; }

    /// Starts recording. Each mark must be passed to `rollBack` or `keep`, the latest first.
    std::size_t mark();
    void rollBack(std::size_t mark);
    void keep();

private:
    State& edit(int vertex) {
        if (m_marks > 0)
            m_log.emplace_back(vertex, m_states[vertex]);
        return m_states[vertex];
    }

    void change(int component, int causes, Chance& chance);
    bool step(int node, Chance& chance);
    void force(int node, bool forced, Chance& chance);
    void propagate(Chance& chance);
    void publish(int node);
    void enqueue(int gate);
    bool breaksConstraint() const;
    void updateDependency(int dependency, Chance& chance);
    void settle(Chance& chance);

    bool evaluate(int gate, Chance& chance);
    bool evaluatePriority(int gate);
    bool evaluateSpare(int gate);
    bool evaluateStandby(int gate, Chance& chance);
    void setHolder(int input, int gate);
    void refreshAwake(int input);

    const Wiring* m_wiring;
    std::vector<State> m_states;
    std::vector<State> m_pristine;
    std::int64_t m_step = 0;
    std::int64_t m_firstStep = 0; ///< of the current change
    bool m_isStarting = true;
    bool m_raced = false;

    std::vector<int> m_dirty;   ///< a heap of gates, the lowest first
    std::vector<int> m_changed; ///< the watched nodes that the current step changed
    std::vector<int> m_victims;
    std::vector<int> m_stirred;
    std::vector<std::pair<int, State>> m_log;
    int m_marks = 0;
};

} // namespace nines::logic
