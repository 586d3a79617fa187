#pragma once

#include "core/numerics/dynamic/machine.h"

#include <cstdint>
#include <span>
#include <vector>

namespace nines::logic {

/// Sums up a machine's state in one number a vertex, leaving out whatever can no longer affect the top: two states with
/// the same summary have the same future. After Volk, Junges and Katoen, "Fast dynamic fault tree analysis by model
/// checking techniques" (2018), extended to repair.
class Relevance {
public:
    static constexpr std::uint32_t irrelevant = 0;
    static constexpr std::uint32_t failedForGood = 1;
    static constexpr std::uint32_t safeForGood = 2;
    /// This and every higher summary belongs to a vertex that matters and can still change.
    static constexpr std::uint32_t open = 3;

    using Summary = std::vector<std::uint32_t>;

    /// What the summary must know about one component.
    struct Local {
        std::uint32_t state = 0;
        bool isInert = false; ///< it will never change by itself
    };

    /// No summary of the wiring exceeds this, if no local state exceeds `highestLocal`.
    static std::uint64_t highestValue(const Wiring& wiring, std::uint32_t highestLocal);

    /// `isStarting` is for states in which more failures may yet come at the same instant, time 0.
    Relevance(const Wiring& wiring, const std::vector<bool>& isRepairable, bool isStarting);

    /// Sums up the state from scratch, and keeps the result as the base for `update`.
    const Summary& summarise(const Machine& machine, std::span<const Local> locals);
    /// The summary after a move from the base, in which the machine made `edits` and the `moved` events got another
    /// local state. It looks only at what those reach, for nothing that is irrelevant or decided ever opens again.
    void update(const Machine& machine, std::span<const Local> locals, std::span<const Machine::Edit> edits,
                std::span<const int> moved, Summary& summary);

private:
    /// A list of vertices for each vertex, in one block of memory.
    class Lists {
    public:
        Lists() = default;
        explicit Lists(const std::vector<std::vector<int>>& lists);

        std::span<const int> operator[](int vertex) const {
            return {m_entries.data() + m_starts[vertex], m_entries.data() + m_starts[vertex + 1]};
        }

    private:
        std::vector<int> m_starts;
        std::vector<int> m_entries;
    };

    /// What is known of a vertex in the base.
    struct Visit {
        int firstChild = 0; ///< in `m_order`: those that the search first reached from it
        int endChild = 0;
        bool wasAwake = false;
        bool isQueued = false;
    };

    std::uint8_t fateOf(const Machine& machine, std::span<const Local> locals, int node) const;
    bool isSpent(const Machine& machine, int dependency) const;
    bool hasLostOrder(const Machine& machine, int gate) const;
    std::uint32_t valueOf(const Machine& machine, std::span<const Local> locals, int vertex) const;
    std::uint32_t memoryOf(const Machine& machine, std::span<const Local> locals, int vertex) const;
    void dropCutOff(Summary& summary);

    const Wiring* m_wiring;
    Lists m_influences;
    Lists m_influenced;
    Lists m_fateReaders;                    ///< the gates above a node, and the victims of a dependency
    Lists m_woken;                          ///< the nodes that have it among their wakers
    std::vector<std::uint8_t> m_isMonotone; ///< once failed, it stays failed

    Summary m_base;
    std::vector<std::uint8_t> m_baseFates;
    std::vector<int> m_order; ///< the vertices that the top depends on, breadth first
    std::vector<Visit> m_visits;

    std::vector<std::uint8_t> m_fates;
    std::vector<int> m_queue;
    std::vector<int> m_doubtful; ///< the vertices that have closed, then all that was reached through them
    Summary m_setAside;
};

} // namespace nines::logic
