#include "widgets/document/background_task.h"

#include "core/support/fault.h"
#include "core/support/memory_limit.h"
#include "core/support/parallel.h"
#include "core/support/pool.h"

#include <QThreadPool>

#include <deque>
#include <mutex>

namespace nines {
namespace {

std::size_t chosenMemoryLimit = Job::defaultMemoryLimit();

} // namespace

struct BackgroundTask::Run {
    std::mutex mutex;
    BackgroundTask* task = nullptr; ///< null once the work is superseded
    Job job;
    std::deque<std::function<void()>> posted;
};

BackgroundTask::BackgroundTask(QObject* parent) : QObject(parent) {
    setThreadCount(threadCount()); // Sizes the pool before the first job takes one of its threads.
}

BackgroundTask::~BackgroundTask() {
    abandon();
}

void BackgroundTask::setMemoryLimit(std::size_t bytes) {
    chosenMemoryLimit = bytes;
}

std::size_t BackgroundTask::memoryLimit() {
    return chosenMemoryLimit;
}

void BackgroundTask::start(std::function<void(const Job&, const Post&)> work) {
    const bool wasRunning = isRunning();
    abandon();
    m_run = std::make_shared<Run>();
    m_run->task = this;
    const Post post = [weak = std::weak_ptr(m_run)](std::function<void()> action) {
        const std::shared_ptr<Run> run = weak.lock();
        if (!run)
            return;
        const std::lock_guard lock(run->mutex);
        if (run->task) {
            run->posted.push_back(std::move(action));
            QMetaObject::invokeMethod(run->task, "deliverNext", Qt::QueuedConnection);
        }
    };
    const auto report = [this, post](const Progress& progress) {
        post([this, progress] { Q_EMIT progressed(progress.activity, progress.fraction); });
    };
    limitProcessMemory(chosenMemoryLimit);
    m_run->job = Job(report, chosenMemoryLimit);
    startOn(*QThreadPool::globalInstance(), [this, run = m_run, post, work = std::move(work)] {
        const auto fail = [&](const Error& error, bool canSimulate) {
            post([this, error, canSimulate] { Q_EMIT failed(error, canSimulate); });
        };
        try {
            work(run->job, post);
        } catch (const Cancelled&) { // NOLINT(bugprone-empty-catch): whoever cancelled knows
        } catch (const NoExactMethod& error) {
            fail(error, true);
        } catch (const Error& error) {
            fail(error, false);
        } catch (const std::bad_alloc&) {
            fail(OutOfMemory(), true);
        } catch (const std::exception& fault) {
            fail(faultOf(fault), false);
        }
        post([this] {
            abandon();
            Q_EMIT runningChanged(false);
        });
    });
    if (!wasRunning)
        Q_EMIT runningChanged(true);
}

void BackgroundTask::cancel() {
    if (m_run)
        m_run->job.cancel();
}

void BackgroundTask::deliverNext() {
    if (!m_run)
        return;
    std::unique_lock lock(m_run->mutex);
    if (m_run->posted.empty())
        return;
    const std::function<void()> action = std::move(m_run->posted.front());
    m_run->posted.pop_front();
    lock.unlock();
    action();
}

void BackgroundTask::abandon() {
    const std::shared_ptr<Run> run = std::exchange(m_run, nullptr);
    if (!run)
        return;
    run->job.cancel();
    const std::lock_guard lock(run->mutex);
    run->task = nullptr;
}

} // namespace nines
