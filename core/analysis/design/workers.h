#pragma once

#include "core/analysis/design/goal.h"
#include "core/evaluation/evaluator.h"

#include <deque>

namespace nines::design {

/// Spreads independent evaluations over the cores, each thread with an evaluator of its own.
class Workers {
public:
    /// A large model gets one evaluator, and so does a simulated one: its solver uses all the cores itself.
    Workers(const Scope& scope, const Goal& goal);

    /// Calls `task(index, scope)` for each index, with progress. The scope has no pins, and a `Scope` of one call
    /// must not be used in another.
    void forEach(std::size_t count, const QString& activity,
                 const std::function<void(std::size_t, const Scope&)>& task);

private:
    Scope m_scope;
    bool m_isShared;
    std::deque<Evaluator> m_evaluators;
};

} // namespace nines::design
