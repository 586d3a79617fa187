#include "widgets/canvas/controls/work_dialog.h"

#include "widgets/controls/caption.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QListWidget>

#include <algorithm>

namespace nines::canvas {

void askForWork(QWidget* parent, const QString& crew, const QList<Work>& work,
                const std::function<void(const QList<bool>& needsCrew)>& accept) {
    auto* dialog = new QDialog(parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setObjectName("crew-work");
    dialog->setWindowTitle(Tr::tr("Assign a crew"));
    dialog->setMinimumWidth(440);

    auto* list = new QListWidget;
    list->setAccessibleName(dialog->windowTitle());
    const bool hasWork = std::ranges::count(work, crew, &Work::crew) > 0;
    for (const Work& each : work) {
        const bool isOthers = !each.crew.isEmpty() && each.crew != crew;
        auto* item =
            new QListWidgetItem(isOthers ? Tr::tr("%1, now by %2").arg(each.title, each.crew) : each.title, list);
        item->setCheckState((hasWork ? each.crew == crew : each.isRepair && !isOthers) ? Qt::Checked : Qt::Unchecked);
    }
    auto* question = new Caption(Tr::tr("Which of these wait for %1?").arg(crew), &Theme::ink);
    auto* remark = new Caption(Tr::tr("This holds wherever these submodels are used."));
    remark->setWordWrap(true);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    auto* layout = new QVBoxLayout(dialog);
    for (QWidget* widget : std::initializer_list<QWidget*>{question, list, remark, buttons})
        layout->addWidget(widget);

    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, [dialog, list, accept] {
        QList<bool> needsCrew;
        for (int row = 0; row < list->count(); ++row)
            needsCrew << (list->item(row)->checkState() == Qt::Checked);
        dialog->accept();
        accept(needsCrew);
    });
    dialog->open();
}

} // namespace nines::canvas
