#pragma once

#include "core/numerics/logic/bdd/node_table.h"
#include "core/support/estimate.h"

#include <optional>
#include <queue>

namespace nines::logic {

/// Reduced ordered binary decision diagrams with complement edges (Brace, Rudell and Bryant, 1990).
/// Conjunction is the only operation: with free negation, every other is made of it. It goes level by level (Ochi,
/// Ishiura and Yajima, 1991), so it needs no stack, and its many reads of memory can be under way together.
///
/// A conjunction has two passes. Going down, `expand` merges the equal requests of a level, and asks for the two
/// cofactors of each from lower levels. Going up, `reduce` makes a node of each request, whose branches are known by
/// then. Only the first pass can be interrupted.
class Bdd {
public:
    /// A conjunction may leave out the cases that add less than `negligible` to its probability, or put them in.
    struct Rounding {
        double negligible;
        bool upwards;
    };
    /// Within this, literals and requests stay below 2³¹.
    static constexpr std::size_t mostBytes = std::size_t(8) << 30;

    explicit Bdd(std::size_t levelCount)
        : m_table(levelCount), m_waiting(levelCount, &m_table.arena()), m_states(levelCount) {}

    /// The constant, and then the variable of each level.
    std::vector<Literal> variables();
    Literal node(std::uint32_t level, Literal high, Literal low) {
        return high == low ? high : negated(m_table.intern(normal(level, high, low)), isNegated(high));
    }

    /// `a ∧ b`, or nothing if `steps()` passes `limit` first. The same call then goes on from where it stopped.
    std::optional<Literal> conjoin(Literal a, Literal b, std::uint64_t limit, Rounding rounding = {0, false});
    std::uint64_t steps() const { return m_steps; }
    std::size_t bytes() const;

    /// The chances that the variable of a level is true (`down`) and false. Rounding and `stateOf` need them.
    void setState(std::uint32_t level, UpDown state) { m_states[level] = state; }
    UpDown stateOf(Literal literal);

    /// Whether enough nodes may have died to be worth a `keepOnly`.
    bool wantsCollection() const { return m_table.size() > m_collectAt; }
    void keepOnly(std::vector<Literal>& roots);
    LargeVector<NodeTable::Node> release(std::vector<Literal>& roots) { return m_table.release(roots); }

private:
    /// A conjunction that is wanted, and the place in `m_branches` that wants it.
    struct Request {
        Literal a;
        Literal b;
        std::uint32_t origin;
    };
    /// The distinct requests of a level, which are numbered consecutively from `first`.
    struct Layer {
        std::uint32_t level;
        std::uint32_t first;
    };

    /// Marks a branch that holds the number of a request, and not yet a literal.
    static constexpr Literal deferred = 1U << 31;

    /// Where the caller's own request leaves its answer.
    static constexpr std::uint32_t callersBranch = 0;

    static bool isDeferred(Literal branch) { return (branch & deferred) != 0; }
    static std::size_t resultPlaceOf(Literal branch) { return 2 * std::size_t(branch & ~deferred); }
    /// The literal that a branch stands for, once the level of its request is reduced.
    Literal resolved(Literal branch) const { return isDeferred(branch) ? m_branches[resultPlaceOf(branch)] : branch; }
    /// No conjunction is under way.
    bool isIdle() const { return m_branches.empty(); }

    static NodeTable::Node normal(std::uint32_t level, Literal high, Literal low) {
        return {level, negated(high, isNegated(high)), negated(low, isNegated(high))};
    }

    void request(Literal a, Literal b, std::uint32_t origin);
    void merge(std::pmr::vector<Request>& requests, bool weighs);
    void roundOff(std::uint32_t level, Rounding rounding);
    void expand(std::uint32_t level, Rounding rounding);
    void reduce(const Layer& layer, std::uint32_t end);

    NodeTable m_table;
    std::pmr::vector<std::pmr::vector<Request>> m_waiting; ///< by level
    std::priority_queue<std::uint32_t, std::vector<std::uint32_t>, std::greater<>> m_waitingLevels;
    std::vector<Layer> m_layers;
    /// The high and the low branch of each request, and at last its result in place of the first. Request 0 is the
    /// caller's. Empty between conjunctions.
    LargeVector<Literal> m_branches;
    LargeVector<std::uint32_t> m_seen;
    std::uint64_t m_steps = 0;
    std::size_t m_collectAt = 500'000;

    std::vector<UpDown> m_states;
    LargeVector<double> m_probabilities = {1, 0}; ///< by literal, as far as they were needed
    LargeVector<double> m_reach;                  ///< while rounding: the chance of coming to each of `m_branches`
};

} // namespace nines::logic
