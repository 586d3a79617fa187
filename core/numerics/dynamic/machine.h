#pragma once

#include "core/numerics/dynamic/wiring.h"

#include <algorithm>
#include <cstdint>
#include <span>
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

/// The one definition of what a failure or a repair does, for Markov chains and simulation alike: the semantics of
/// dynamic fault trees of Volk, Junges and Katoen (2018), extended to repair. docs/dynamic-trees.md states the rules.
///
/// A *change* is the failure or repair of one component with all that follows from it. It takes no time, but it runs in
/// numbered *steps*, and priority gates compare those numbers. The component goes in the first step, and then each
/// *dependent event* (a victim of a functional dependency) in one of its own. A step has three stages:
///
/// 1. *Propagation.* The node is forced, and the gates above it are evaluated from the leaves up. Spare gates *claim*
///    and release their inputs on the way, and *activation* (`awake`) passes down from what they claim. Only gates that
///    `mayChange` are visited, so a step costs time only where it reaches.
/// 2. *Restriction.* If a sequence enforcer or a mutual exclusion is broken, the step is rolled back. The node stays
///    *pending*, and is tried again at the end of every change.
/// 3. *Triggering.* Dependencies whose trigger has changed queue their dependent events.
///
/// The failures of time 0 all share step 0, which makes them simultaneous. Between changes `isConsistent` holds.
class Machine {
public:
    struct State {
        std::int64_t changedAt = 0; ///< the step in which `failed` last changed
        std::int64_t claimedAt = 0; ///< likewise for `holder`
        int failedInputs = 0;
        int holder = -1;     ///< the spare gate that has claimed it
        int inUse = -1;      ///< the position of the input that this spare gate has claimed
        int causes = 0;      ///< its component, if broken, and the dependencies that have hit it
        bool failed = false; ///< `own` or `forced`; for a dependency: triggered
        bool own = false;    ///< failed by its inputs; for a dependency: it hit
        bool forced = false; ///< failed by its causes
        bool awake = false;  ///< of an input of a spare gate

        bool isClaimed() const { return holder >= 0; }
        /// It has cause to fail, but its step is still to come or a restriction holds it back.
        bool isPending() const { return causes > 0 && !forced; }
    };

    /// What a vertex was before it was edited.
    struct Edit {
        int vertex;
        State former;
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
    bool isAwake(int node) const {
        const std::vector<int>& wakers = (*m_wiring)[node].wakers;
        return wakers.empty() || std::ranges::any_of(wakers, [this](int waker) { return m_states[waker].awake; });
    }
    /// Whether a sequence or an exclusion forbids this working component to fail now.
    bool isBlocked(int component);
    /// Whether two neighbouring inputs of a priority gate are both failed, in the wrong order.
    bool isOutOfOrder(const Wiring::Vertex& gate, int first, int second) const;
    /// The components that the last change may have woken or put to sleep.
    const std::vector<int>& stirred() const { return m_stirred; }
    /// Whether a result has ever hung on the order of a dependency's victims, or on which gate got a spare first.
    bool hasRaced() const { return m_raced; }
    /// Whether every count, output and claim agrees with the states around it. It visits the whole wiring.
    bool isConsistent() const;

    /// Starts recording. Each mark must be passed to `rollBack` or `keep`, the latest first.
    std::size_t mark();
    void rollBack(std::size_t mark);
    void keep();
    /// A vertex may come several times.
    std::span<const Edit> editsSince(std::size_t mark) const { return std::span(m_log).subspan(mark); }

private:
    enum class Phase { Starting, Running };

    /// Where the machine is in its history.
    struct Progress {
        Phase phase = Phase::Starting;
        std::int64_t step = 0;      ///< stays 0 while starting
        std::int64_t firstStep = 0; ///< of the current change
    };

    State& edit(int vertex) {
        if (!m_marks.empty())
            m_log.push_back({vertex, m_states[vertex]});
        return m_states[vertex];
    }

    bool isStarting() const { return m_now.phase == Phase::Starting; }
    /// Whether another dependent event has had its step before this one, in the same change.
    bool followsDependentEvent() const { return m_now.step > m_now.firstStep + 1; }
    bool changedInThisStep(int node) const { return m_states[node].changedAt == m_now.step; }
    bool failedAsEarlierDependent(int node) const;
    bool wasClaimedInThisChange(int node) const { return m_states[node].claimedAt >= m_now.firstStep; }
    bool mayChange(int gate) const;
    bool lostToExclusion(int node) const;
    bool isConsistent(int node) const;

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
    Progress m_now;
    bool m_raced = false;

    std::vector<int> m_dirty;   ///< a heap of gates, the lowest first
    std::vector<int> m_changed; ///< the watched nodes that the current step changed
    std::vector<int> m_victims; ///< the dependent events that await their step
    std::vector<int> m_stirred;
    std::vector<Edit> m_log;
    std::vector<Progress> m_marks;
};

} // namespace nines::logic
