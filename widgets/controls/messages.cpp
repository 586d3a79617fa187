#include "widgets/controls/messages.h"

#include "widgets/controls/caption.h"

#include <QGridLayout>
#include <QMessageBox>
#include <QPushButton>

namespace nines {
namespace {

void explain(QMessageBox& box, const QString& why) {
    box.setInformativeText(plainTip(why));
    // A message box takes the width of its first line, which would squeeze the reason.
    if (auto* grid = qobject_cast<QGridLayout*>(box.layout()))
        grid->addItem(new QSpacerItem(30 * box.fontMetrics().height(), 0), grid->rowCount(), 0, 1, -1);
}

void explainByList(QMessageBox& box, const QStringList& entries) {
    constexpr int mostInSight = 8;
    if (entries.size() > mostInSight)
        box.setDetailedText(entries.join('\n'));
    explain(box, "• " + entries.mid(0, mostInSight).join("\n• "));
}

} // namespace

void showFailure(QWidget* parent, const QString& what, const QString& why) {
    QMessageBox box(QMessageBox::Warning, "Nines", what, QMessageBox::Ok, parent);
    explain(box, why);
    box.exec();
}

void showRemarks(QWidget* parent, const QString& what, const QStringList& remarks) {
    QMessageBox box(QMessageBox::Information, "Nines", what, QMessageBox::Ok, parent);
    explainByList(box, remarks);
    box.exec();
}

bool confirmLoss(QWidget* parent, const QString& question, const QStringList& harmed, const QString& action) {
    QMessageBox box(QMessageBox::Warning, "Nines", question, QMessageBox::Cancel, parent);
    const QPushButton* goOn = box.addButton(action, QMessageBox::DestructiveRole);
    box.setDefaultButton(QMessageBox::Cancel);
    explainByList(box, harmed);
    box.exec();
    return box.clickedButton() == goOn;
}

} // namespace nines
