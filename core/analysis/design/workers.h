#pragma once

#include "core/evaluation/evaluator.h"

#include <deque>

namespace nines::design {

/// Spreads independent evaluations over the cores, each thread with an evaluator of its own.
class Workers {
public:
    /// `size` is that of the model. A large one is solved by one evaluator, whose solver uses all the cores itself.
    Workers(const Scope& scope, qint64 size);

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
