#include "core/evaluation/kept_evaluator.h"

namespace nines {

void KeptEvaluator::use(const Project& project, const Job& job, const std::function<void(const Scope&)>& work) {
    const std::lock_guard lock(m_mutex);
    job.checkpoint();
    const bool hadKept = m_evaluator.has_value();
    try {
        attempt(project, job, work);
    } catch (const OutOfMemory&) {
        if (!hadKept)
            throw;
        attempt(project, job, work); // What was kept may have taken the room.
    }
}

void KeptEvaluator::attempt(const Project& project, const Job& job, const std::function<void(const Scope&)>& work) {
    try {
        if (!m_evaluator)
            m_evaluator.emplace(Project());
        m_evaluator->revise(project, job);
        work(m_evaluator->scope());
    } catch (const OutOfMemory&) {
        m_evaluator.reset();
        throw;
    } catch (const Error&) {
        throw;
    } catch (const Cancelled&) {
        m_evaluator->forgetSolutions();
        throw;
    } catch (...) { // After a fault of Nines, or a failed allocation, nothing can be trusted.
        m_evaluator.reset();
        throw;
    }
}

} // namespace nines
