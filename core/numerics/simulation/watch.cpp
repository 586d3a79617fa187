#include "core/numerics/simulation/watch.h"

#include "core/expression/units.h"
#include "core/support/error.h"
#include "core/support/estimate.h"
#include "core/support/tr.h"

#include <algorithm>
#include <cmath>

namespace nines::simulation {
namespace {

class TimeIsUp : public std::exception {};

} // namespace

Watch::Watch(const Goal& goal, Job job)
    : m_job(std::move(job)), m_limit(goal.seconds), m_series(goal.series),
      m_expectedSeconds(m_limit.value_or(infinity)) {
    m_timer.start();
}

void Watch::check() const {
    m_job.checkpoint();
    const double seconds = elapsed();
    if (m_limit && seconds > *m_limit)
        throw TimeIsUp();
    if (!m_job.wantsProgress())
        return;
    if (m_expectedSeconds == infinity)
        return m_job.report(Tr::tr("Simulating: %1 runs").arg(m_runs));
    const double done = m_series.done + std::min(seconds / m_expectedSeconds, 1.0);
    const double left = std::max((m_series.count - done) * m_expectedSeconds, 1.0);
    m_job.report(
        Tr::tr("Simulating: %1 runs, about %2 left").arg(QString::number(m_runs), durationText(std::ceil(left), "s")),
        done / m_series.count);
}

void Watch::setProgress(std::int64_t runs, double fraction) {
    m_runs = runs;
    m_expectedSeconds = std::min(fraction > 0 ? elapsed() / fraction : infinity, m_limit.value_or(infinity));
}

Ending Watch::guard(const std::function<Ending()>& work) const {
    try {
        return work();
    } catch (const TimeIsUp&) {
        return Ending::OutOfTime;
    } catch (const Cancelled&) {
        return Ending::Cancelled;
    }
}

void Watch::throwNoRuns(Ending ending, const QString& hint) const {
    if (ending == Ending::Cancelled)
        throw Cancelled();
    const QString cause =
        Tr::tr("Too few runs came to an end within the time limit of %1. Raise the limit, or ask about a shorter time.")
            .arg(durationText(m_limit.value_or(0), "s", 3));
    throw Error(hint.isEmpty() ? cause : cause + ' ' + hint);
}

} // namespace nines::simulation
