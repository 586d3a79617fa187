#include "app/window/dialogs.h"

#include "app/common/version.h"
#include "app/window/preferences.h"
#include "core/support/tr.h"
#include "widgets/controls/caption.h"
#include "widgets/document/background_task.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QMessageBox>
#include <QSpinBox>

namespace nines {
namespace {

constexpr int bytesToMegabytes = 20; ///< as a shift

} // namespace

void applyLimits() {
    if (const std::size_t megabytes = preference("limits/memory").toUInt())
        BackgroundTask::setMemoryLimit(megabytes << bytesToMegabytes);
}

void editLimits(QWidget* parent) {
    QDialog dialog(parent);
    dialog.setWindowTitle(Tr::tr("Limits"));
    auto* form = new QFormLayout(&dialog);
    auto* note = new Caption(Tr::tr("A solve that needs more memory stops and says so. The usual limit is %1 MB, half "
                                    "of what this computer has.")
                                 .arg(Job::defaultMemoryLimit() >> bytesToMegabytes));
    note->setWordWrap(true);
    form->addRow(note);
    auto* memory = new QSpinBox;
    memory->setObjectName("memory");
    memory->setRange(1, std::numeric_limits<int>::max());
    memory->setValue(int(BackgroundTask::memoryLimit() >> bytesToMegabytes));
    memory->setSuffix(" MB");
    memory->setSingleStep(256);
    form->addRow(Tr::tr("Memory"), memory);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    form->addRow(buttons);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    dialog.setMinimumWidth(380);
    if (dialog.exec() != QDialog::Accepted)
        return;
    setPreference("limits/memory", memory->value());
    applyLimits();
}

void showAbout(QWidget* parent) {
    QMessageBox::about(parent, Tr::tr("About Nines"),
                       QString("<h2>Nines %1</h2><p>%2</p><p>%3</p>")
                           .arg(version(), Tr::tr("An editor for availability and reliability studies."),
                                Tr::tr("Free software under the GNU General Public License, version 3. It is built on "
                                       "Qt, Eigen, Boost, Graphviz, QuaZip and matio.")));
}

} // namespace nines
