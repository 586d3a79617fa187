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

    /// What the summary must know about one component.
    struct Local {
        std::uint32_t state = 0;
        bool isInert = false; ///< it will never change by itself
    };

    /// `isStarting` is for states in which more failures may yet come at the same instant, time 0.
    Relevance(const Wiring& wiring, const std::vector<bool>& isRepairable, bool isStarting);

    void summarise(const Machine& machine, std::span<const Local> locals, std::vector<std::uint32_t>& summary);

private:
    std::uint32_t fateOf(const Machine& machine, std::span<const Local> locals, int node) const;
    bool isSpent(const Machine& machine, int dependency) const;
    bool hasLostOrder(const Machine& machine, int gate) const;
    std::uint32_t detailOf(const Machine& machine, std::span<const Local> locals, int vertex) const;

    const Wiring* m_wiring;
    std::vector<std::vector<int>> m_influences;
    std::vector<std::uint8_t> m_isMonotone; ///< once failed, it stays failed
    std::vector<std::uint32_t> m_fates;
    std::vector<int> m_open;
};

} // namespace nines::logic
