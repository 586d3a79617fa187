#pragma once

#include "core/numerics/dynamic/clocks.h"
#include "core/numerics/dynamic/joint_chain.h"
#include "core/numerics/dynamic/outcomes.h"
#include "core/numerics/dynamic/relevance.h"
#include "core/numerics/dynamic/spare_pools.h"
#include "core/numerics/dynamic/symmetry.h"

#include <cstdint>
#include <span>
#include <vector>

namespace nines::logic {

/// Visits the states of a structure for one thread. A state is remembered as the steps that lead to it, so the key that
/// identifies it may forget as much as it likes and never has to be decoded. The steps form a tree, the *trail*. The
/// walker goes from one state to the next by way of their common ancestor.
class Walker {
public:
    struct Step {
        enum class Kind : std::uint8_t { Reset, Start, Move, Schedule };

        Kind kind = Kind::Reset;
        int subject = 0; ///< a component, or the schedule that rings
        markov::State to = 0;
        std::uint32_t depth = 0;  ///< the steps before it
        std::size_t previous = 0; ///< in the trail
        std::vector<int> choices; ///< how chance fell
    };

    /// One way in which a state can go on.
    struct Branch {
        Step step;
        double weight = 0; ///< a rate; at the start and for a clock, a probability
        Clocks::Label clock;
        bool restarts = false; ///< no clock keeps its age
        bool isUp = true;
    };

    /// Branches, and the keys of the states that they lead to, one after another.
    struct Branches {
        std::vector<Branch> all;
        std::vector<std::uint64_t> keys;
    };

    /// The arguments must outlive it.
    Walker(const Wiring& wiring, std::span<const Unit> units, std::span<const int> kinds, const Clocks& clocks,
           Symmetry symmetry, Span span);

    std::size_t wordsPerKey() const { return m_wordsPerKey; }
    /// Whether the component's state at time 0 takes a step of its own.
    bool hasUncertainStart(int component) const;

    // Each of these appends. `isLast` says that time starts to run after this step.
    void resets(bool isLast, Branches& branches);
    void starts(std::span<const Step> trail, std::size_t from, int component, bool isLast, Branches& branches);
    /// Throws `NoExactMethod` at a move that would leave two clocks with different ages.
    void moves(std::span<const Step> trail, std::size_t from, Branches& branches);

    bool hasRaced() const { return m_machine.hasRaced(); }

private:
    /// How to take back all that was done after some point.
    struct Mark {
        std::size_t edits;
        std::size_t moves;
    };
    struct Footprint {
        std::size_t step; ///< in the trail
        Mark before;
    };

    const Unit& unitOf(int component) const { return m_units[m_kinds[component]]; }
    bool isUp() const { return !m_machine.isFailed(m_wiring->structure().top); }
    Mark mark() { return {m_machine.mark(), m_moved.size()}; }
    void rollBack(Mark mark);
    void backUpTo(std::size_t depth);
    void goTo(std::span<const Step> trail, std::size_t last);
    void take(const Step& step, Outcomes& outcomes);
    void reset(Outcomes& outcomes);
    void moveTo(int component, markov::State to);
    void ring(int schedule, Outcomes& outcomes);
    double speedOf(int component);

    void branchAtStart(const Step& step, double probability, bool isLast, Branches& branches);
    void branch(const Branch& pattern, const Unit::Move& move, Branches& branches);
    void branchByClocks(const Step& pattern, Branches& branches);
    void findHeld(const Relevance::Summary& summary, std::vector<Clocks::Held>& held);
    bool restartsClocks(int component, const Unit::Move& move);
    [[noreturn]] void refuse(const Clocks::Conflict& conflict) const;
    void countMultiplicities(const Relevance::Summary& summary);
    void appendKey(Branches& branches);

    const Wiring* m_wiring;
    std::span<const Unit> m_units;
    std::span<const int> m_kinds;
    const Clocks* m_clocks;
    Span m_span;
    SparePools m_pools;
    Symmetry m_symmetry;
    std::vector<std::vector<int>> m_twins;
    Relevance m_starting;
    Relevance m_running;
    std::size_t m_bytesPerValue;
    std::size_t m_wordsPerKey;

    // Where it stands.
    Machine m_machine;
    std::vector<Relevance::Local> m_locals;
    std::vector<int> m_moved;                     ///< the event of each change of a local state since the reset
    std::vector<Relevance::Local> m_formerLocals; ///< and what that replaced
    std::vector<Footprint> m_path;                ///< by depth

    // Of the state that is being expanded.
    std::vector<int>
        m_multiplicities; ///< how often a component's moves count: for all its twins in its state, or never
    std::vector<Clocks::Held> m_held;

    // Scratch.
    Relevance::Summary m_summary;
    std::vector<Clocks::Held> m_heldAfter;
    std::vector<std::size_t> m_ahead;
    std::vector<int> m_leaders;
};

} // namespace nines::logic
