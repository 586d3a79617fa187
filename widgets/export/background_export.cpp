#include "widgets/export/background_export.h"

#include "core/support/tr.h"
#include "widgets/controls/messages.h"
#include "widgets/document/background_task.h"
#include "widgets/export/gui_thread.h"

#include <QFileInfo>
#include <QPointer>
#include <QProgressDialog>

namespace nines {

void exportInBackground(QWidget* origin, const QString& path, const std::function<void(const Job&)>& write,
                        const std::function<void()>& done) {
    constexpr int steps = 100;
    constexpr int patience = 200; // milliseconds
    keepFontsForWorkers();
    QWidget* window = origin->window();
    while (window->parentWidget())
        window = window->parentWidget()->window();

    const QString name = QFileInfo(path).fileName();
    auto* dialog = new QProgressDialog(Tr::tr("Writing %1…").arg(name), Tr::tr("Cancel"), 0, steps, window);
    dialog->setWindowTitle(Tr::tr("Exporting %1").arg(name));
    dialog->setWindowModality(Qt::NonModal);
    dialog->setAttribute(Qt::WA_ShowWithoutActivating);
    dialog->setMinimumWidth(28 * dialog->fontMetrics().height());
    dialog->setAutoReset(false);
    dialog->setMinimumDuration(patience);
    dialog->setValue(0);

    auto* task = new BackgroundTask(dialog);
    QObject::connect(dialog, &QProgressDialog::canceled, task, &BackgroundTask::cancel);
    QObject::connect(task, &BackgroundTask::progressed, dialog, [dialog](const QString& activity, double fraction) {
        if (dialog->wasCanceled())
            return;
        dialog->setLabelText(activity);
        dialog->setValue(fraction < 0 ? dialog->value() : qRound(steps * fraction));
    });
    // Queued to the window, because the dialog is gone before the message is dismissed.
    QObject::connect(task, &BackgroundTask::failed, window, [window](const Error& error) {
        QMetaObject::invokeMethod(
            window, [window, cause = error.message()] { showFailure(window, Tr::tr("Nothing was exported."), cause); },
            Qt::QueuedConnection);
    });
    QObject::connect(task, &BackgroundTask::runningChanged, dialog, [dialog](bool running) {
        if (!running) {
            dialog->hide();
            dialog->deleteLater();
        }
    });
    task->start([write, done, asker = QPointer(origin)](const Job& job, const BackgroundTask::Post& post) {
        write(job);
        post([done, asker] {
            if (done && asker)
                done();
        });
    });
}

} // namespace nines
