#include "core/support/job.h"

#include "core/platform/memory.h"
#include "core/support/memory_limit.h"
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

OutOfMemory::OutOfMemory() : NoExactMethod(Tr::tr("The computer ran out of memory.")) {}

OutOfMemory::OutOfMemory(std::size_t limit, const QString& purpose)
    : NoExactMethod(Tr::tr("The memory limit of %1 MB is too low for %2. Make the model smaller, or raise the limit "
                           "(--memory, or Analyse > Limits).")
                        .arg(QString::number(limit >> 20), purpose)) {}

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
    constexpr unsigned callsPerLook = 64; // some loops come here for each state
    if (thread_local unsigned calls = 0; ++calls % callsPerLook == 0)
        watchProcessMemory();
}

bool Job::wantsProgress() const {
    return m_listener && nowMs() - m_state->lastReport >= reportIntervalMs;
}

void Job::report(const QString& activity, double fraction) const {
    checkpoint();
    watchProcessMemory();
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
    if (bytes > m_memoryLimit)
        throw OutOfMemory(m_memoryLimit, purpose);
}

void Job::requireMemoryForResults(std::size_t bytes, const QString& purpose) const {
    if (bytes > m_memoryLimit)
        throw Error(OutOfMemory(m_memoryLimit, purpose).cause());
}

Job Job::withPrecision(std::optional<double> precision) const {
    Job job = *this;
    job.m_precision = precision;
    return job;
}

} // namespace nines
