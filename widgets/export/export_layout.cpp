#include "widgets/export/export_layout.h"

#include "core/support/tr.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QPushButton>

namespace nines {

void layOutExport(QDialog& dialog, QWidget* preview, QLayout* form, const std::function<void()>& save,
                  const std::function<void()>& copy) {
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton* saveButton = buttons->addButton(Tr::tr("&Save…"), QDialogButtonBox::AcceptRole);
    QPushButton* copyButton = buttons->addButton(Tr::tr("&Copy"), QDialogButtonBox::ActionRole);
    auto* row = new QHBoxLayout;
    row->addWidget(preview);
    row->addLayout(form);
    auto* layout = new QVBoxLayout(&dialog);
    layout->addLayout(row);
    layout->addWidget(buttons);
    saveButton->setDefault(true);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, save);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    QObject::connect(copyButton, &QPushButton::clicked, &dialog, copy);
}

} // namespace nines
