#include "core/analysis/design/workers.h"

#include "core/analysis/design/probe.h"
#include "core/support/parallel.h"

namespace nines::design {

Workers::Workers(const Scope& scope, const Goal& goal)
    : m_scope(scope), m_isShared(goal.nominal().size <= 20 * largeModel && !goal.isSimulated()) {
    for (int worker = 0; m_isShared && worker < threadCount(); ++worker)
        m_evaluators.emplace_back(scope.project(), scope.job().quiet());
}

void Workers::forEach(std::size_t count, const QString& activity,
                      const std::function<void(std::size_t, const Scope&)>& task) {
    const auto run = [&](std::size_t index, const Scope& scope) {
        m_scope.job().report(activity, double(index) / double(count));
        task(index, scope);
    };
    if (m_isShared) {
        parallelFor(count, [&](std::size_t index, int worker) { run(index, m_evaluators[worker].scope()); });
        return;
    }
    for (std::size_t index = 0; index < count; ++index)
        run(index, m_scope);
}

} // namespace nines::design
