#include "core/support/job.h"

#include "core/platform/memory.h"
#include "core/support/error.h"
#include "core/support/tr.h"

#include <chrono>

namespace nines {
namespace {

constexpr qint64 reportIntervalMs = 100;

qint64 nowMs() {
    using namespace std::chrono;
    return duration_cast<milliseconds>(steady_clock::now().time_since_epoch()).count();
}

} // namespace

Job::Job(Listener listener, std::size_t memoryLimit)
    : m_state(std::make_shared<State>()), m_listener(std::move(listener)), m_memoryLimit(memoryLimit) {
    m_state->lastReport = nowMs();
}

std::size_t Job::defaultMemoryLimit() {
    static const std::size_t limit = platform::physicalMemory() / 2;
    return limit;
}

void Job::checkpoint() const {
    if (isCancelled())
        throw Cancelled();
}

bool Job::wantsProgress() const {
    return m_listener && nowMs() - m_state->lastReport >= reportIntervalMs;
}

void Job::report(const QString& activity, double fraction) const {
    checkpoint();
    if (!wantsProgress())
        return;
    m_state->lastReport = nowMs();
    m_listener({activity, fraction});
}

Job Job::quiet() const {
    Job job = *this;
    job.m_listener = {};
    return job;
}

void Job::requireMemory(std::size_t bytes, const QString& purpose) const {
    if (bytes <= m_memoryLimit)
        return;
    throw Error(Tr::tr("The memory limit of %1 MB is too low for %2. Make the model smaller, or raise the limit "
                       "(--memory, or Analyse > Limits).")
                    .arg(QString::number(m_memoryLimit >> 20), purpose));
}

} // namespace nines
