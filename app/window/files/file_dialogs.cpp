#include "app/window/files/file_dialogs.h"

#include "app/window/preferences.h"
#include "widgets/charts/export_file.h"
#include "widgets/forms/caption.h"

#include <QFileDialog>
#include <QGridLayout>
#include <QMessageBox>

namespace nines {
namespace {

QString patternsOf(const Format& format) {
    return "*." + format.extensions.join(" *.");
}

void tell(QWidget* parent, QMessageBox::Icon icon, const QString& what, const QString& why, const QString& more) {
    QMessageBox box(icon, "Nines", what, QMessageBox::Ok, parent);
    box.setInformativeText(plainTip(why));
    box.setDetailedText(more);
    // A message box takes the width of its first line, which would squeeze the reason.
    if (auto* grid = qobject_cast<QGridLayout*>(box.layout()))
        grid->addItem(new QSpacerItem(30 * box.fontMetrics().height(), 0), grid->rowCount(), 0, 1, -1);
    box.exec();
}

} // namespace

QStringList askFilesToOpen(QWidget* parent) {
    QStringList patterns;
    QStringList filters;
    for (const Format* format : formats()) {
        if (format->read) {
            patterns << patternsOf(*format).split(' ');
            filters << QString("%1 (%2)").arg(Tr::tr(format->title), patternsOf(*format));
        }
    }
    patterns.removeDuplicates();
    filters.prepend(QString("%1 (%2)").arg(Tr::tr("Projects, models and data"), patterns.join(' ')));
    filters.append(Tr::tr("All files") + " (*)");
    QFileDialog dialog(parent, Tr::tr("Open"), QFileInfo(recentFiles().value(0)).path());
    dialog.setOption(QFileDialog::HideNameFilterDetails);
    dialog.setNameFilters(filters);
    dialog.setFileMode(QFileDialog::ExistingFiles);
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles() : QStringList();
}

QString askPathToWrite(QWidget* parent, const QString& title, const QString& name,
                       const std::vector<const Format*>& offered) {
    QList<FileType> types;
    for (const Format* format : offered)
        types << FileType{format->extensions.first(), Tr::tr(format->title)};
    return askExportPath(parent, title, name, types);
}

void showFailure(QWidget* parent, const QString& what, const QString& why) {
    tell(parent, QMessageBox::Warning, what, why, {});
}

void showRemarks(QWidget* parent, const QString& what, const QStringList& remarks) {
    constexpr int mostInSight = 8;
    tell(parent, QMessageBox::Information, what, "• " + remarks.mid(0, mostInSight).join("\n• "),
         remarks.size() > mostInSight ? remarks.join('\n') : QString());
}

} // namespace nines
