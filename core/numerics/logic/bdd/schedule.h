#pragma once

#include "core/numerics/logic/bdd/module.h"

namespace nines::logic {

/// A whole module as conjunctions of two registers each. The registers are the constant, the leaves by their level,
/// and then the results.
struct Schedule {
    Schedule(const Module& module, const Order& order);

    /// Sets to `always` each register that no conjunction from `next` on reads.
    void forgetSpent(std::size_t next, std::vector<Literal>& registers) const;

    std::vector<std::pair<Literal, Literal>> conjunctions;
    Literal result = never;
};

} // namespace nines::logic
