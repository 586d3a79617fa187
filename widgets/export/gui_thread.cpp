#include "widgets/export/gui_thread.h"

#include <QCoreApplication>
#include <QThread>
#include <QThreadPool>

#include <atomic>
#include <future>
#include <utility>

namespace nines {

void onGuiThread(const Job& job, const std::function<void()>& step) {
    QCoreApplication* application = QCoreApplication::instance();
    job.checkpoint();
    if (QThread::currentThread() == application->thread())
        return step();

    struct Errand {
        std::packaged_task<void()> task;
        std::atomic<bool> isTaken = false; ///< by the GUI thread to run it, or by the job to withdraw it
    };
    const auto errand = std::make_shared<Errand>();
    errand->task = std::packaged_task<void()>(step);
    std::future<void> done = errand->task.get_future();
    QMetaObject::invokeMethod(
        application,
        [errand] {
            if (!errand->isTaken.exchange(true))
                errand->task();
        },
        Qt::QueuedConnection);
    // An application that is closing runs no more errands, but it has cancelled the job.
    while (done.wait_for(std::chrono::milliseconds(20)) != std::future_status::ready) {
        if (job.isCancelled() && !errand->isTaken.exchange(true))
            job.checkpoint();
    }
    done.get();
}

void keepFontsForWorkers() {
    static bool isArranged = false;
    if (!std::exchange(isArranged, true))
        qAddPostRoutine([] { QThreadPool::globalInstance()->waitForDone(); });
}

} // namespace nines
