#include "widgets/panels/time_unit.h"

#include "core/analysis/time_conversion.h"

#include <QMessageBox>
#include <QPushButton>

namespace nines {

void changeTimeUnit(Document& document, const QString& unit, QWidget* parent) {
    const QString oldUnit = document.project().properties.text(study::timeUnit);
    Project reread = document.project();
    reread.properties.set(study::timeUnit, unit);
    Project converted = document.project();
    QStringList remarks = convertTimeUnit(converted, unit);

    const Project* chosen = &converted;
    if (converted != reread || !remarks.isEmpty()) {
        QMessageBox box(
            QMessageBox::Question, Tr::tr("Time unit"),
            Tr::tr("Some times and rates have no unit, and so are in %1. What should they mean now?").arg(oldUnit),
            QMessageBox::NoButton, parent);
        remarks.prepend(Tr::tr("Converting writes their unit out, so that 800 becomes 800 %1 and the results stay the "
                               "same. If you keep the numbers, 800 means 800 %2 and the results may change.")
                            .arg(oldUnit, unit));
        box.setTextFormat(Qt::PlainText);
        box.setInformativeText(remarks.join("\n\n"));
        box.setDefaultButton(box.addButton(Tr::tr("Convert"), QMessageBox::AcceptRole));
        const QPushButton* keep = box.addButton(Tr::tr("Keep the numbers"), QMessageBox::DestructiveRole);
        box.setEscapeButton(box.addButton(Tr::tr("Cancel"), QMessageBox::RejectRole));
        box.exec();
        if (box.clickedButton() == keep)
            chosen = &reread;
        else if (box.clickedButton() != box.defaultButton())
            return;
    }
    document.edit(Tr::tr("Change “%1”").arg(Tr::tr(study::timeUnit.label)), [&](Project& edited) { edited = *chosen; });
}

} // namespace nines
