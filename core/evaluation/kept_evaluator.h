#pragma once

#include "core/evaluation/evaluator.h"

#include <mutex>

namespace nines {

/// One evaluator for a project that is being edited, lent to one job after another on any thread.
class KeptEvaluator {
public:
    /// Calls `work` with the scope of that project. It first waits for the job before, which should be cancelled.
    void use(const Project& project, const Job& job, const std::function<void(const Scope&)>& work);

private:
    void attempt(const Project& project, const Job& job, const std::function<void(const Scope&)>& work);

    std::mutex m_mutex;
    std::optional<Evaluator> m_evaluator;
};

} // namespace nines
