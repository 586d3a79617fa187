#include "widgets/data/import_dialog.h"

#include "core/analysis/estimation/columns.h"
#include "core/analysis/estimation/samples.h"
#include "core/io/data/data_file.h"
#include "core/io/data/matlab.h"
#include "core/io/data/octave_text.h"
#include "widgets/controls/caption.h"
#include "widgets/controls/drop_down.h"
#include "widgets/data/data_model.h"
#include "widgets/data/data_summary.h"
#include "widgets/data/data_view.h"

#include <QDialogButtonBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QTimeZone>

#include <algorithm>

namespace nines {
namespace {

bool hasFlags(const DataSet& dataSet) {
    return std::ranges::any_of(dataSet.columns, estimation::tellsFate, estimation::roleOf);
}

} // namespace

ImportDialog::ImportDialog(Source source, QList<DataSet> existing, QWidget* parent)
    : QDialog(parent), m_source(std::move(source)), m_existing(std::move(existing)),
      m_model(new DataModel(
          DataModel::Mode::Preview,
          [this](const QString&, const DataModel::Change& change) {
              DataSet changed = m_model->dataSet();
              change(changed);
              preview(changed);
          },
          this)),
      m_summary(new DataSummary(*m_model)), m_form(new QFormLayout), m_name(new QLineEdit), m_destination(new DropDown),
      m_sheet(new DropDown), m_notes(new Caption) {
    constexpr QSize startSize(860, 600);
    setWindowTitle(Tr::tr("Import data"));
    setObjectName("importDialog");
    resize(startSize);
    m_name->setObjectName("name");
    m_name->setText(QFileInfo(m_source.path).completeBaseName());
    m_destination->setObjectName("destination");
    m_sheet->setObjectName("sheet");
    m_notes->setWordWrap(true);

    m_form->setFieldGrowthPolicy(QFormLayout::ExpandingFieldsGrow);
    m_form->addRow(Tr::tr("Add to"), m_destination);
    m_form->addRow(Tr::tr("Name"), m_name);
    m_form->addRow(Tr::tr(data::option::sheet.label), m_sheet);
    for (const Field* option :
         {&data::option::decimal, &data::option::hiddenRows, &data::option::lastRow, &data::option::dates})
        addChoice(*option);
    addTimeZone();
    m_form->setRowVisible(m_destination, false);
    m_form->setRowVisible(m_sheet, false);
    if (!data::isMatlabFile(m_source) && !data::isOctaveText(m_source))
        showChoices({&data::option::decimal});

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    m_import = buttons->addButton(Tr::tr("Import"), QDialogButtonBox::AcceptRole);
    m_import->setObjectName("import");
    m_import->setDefault(true);
    buttons->button(QDialogButtonBox::Cancel)->setAutoDefault(false);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(m_form);
    layout->addWidget(new DataView(*m_model), 1);
    layout->addWidget(m_notes);
    layout->addWidget(m_summary);
    layout->addWidget(buttons);

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_sheet, &QComboBox::activated, this, &ImportDialog::read);
    connect(m_destination, &QComboBox::activated, this, &ImportDialog::chooseDestination);
    connect(&m_task, &BackgroundTask::failed, this, [this](const Error& error) { refuse(error, nullptr, {}); });
    read();
}

void ImportDialog::hideName() {
    m_form->setRowVisible(m_name, false);
}

DataSet ImportDialog::dataSet() const {
    DataSet result = m_model->dataSet();
    if (const QString name = m_name->text().simplified(); result.id == noId && !name.isEmpty())
        result.name = name;
    return result;
}

void ImportDialog::addChoice(const Field& option) {
    auto* list = new DropDown;
    list->setObjectName(option.key);
    for (const Choice& choice : option.choices)
        list->addItem(Tr::tr(choice.label), choice.key);
    m_form->addRow(Tr::tr(option.label), list);
    m_form->setRowVisible(list, false);
    m_choices[&option] = list;
    connect(list, &QComboBox::activated, this, &ImportDialog::read);
}

void ImportDialog::addTimeZone() {
    addChoice(data::option::timeZone);
    QComboBox* list = m_choices[&data::option::timeZone];
    list->addItem(Tr::tr("As the dates show"), "");
    list->setToolTip(Tr::tr("With the zone, a time that spans a change of the clocks gets its true length."));
}

void ImportDialog::showChoices(const Fields& options) {
    for (const Field* option : options) {
        QComboBox* list = m_choices.at(option);
        m_form->setRowVisible(list, true);
        // Listing the zones takes a moment, which a table without dates is spared.
        if (option == &data::option::timeZone && list->count() == 1) {
            for (const QByteArray& zone : QTimeZone::availableTimeZoneIds())
                list->addItem(QString::fromUtf8(zone), QString::fromUtf8(zone));
        }
    }
}

void ImportDialog::read() {
    Properties options;
    for (const auto& [option, list] : m_choices)
        options.set(*option, list->currentData().toString());
    options.set(data::option::sheet, m_sheet->currentText());
    m_import->setEnabled(false);
    m_summary->announce(Tr::tr("Reading…"), &Theme::accent);
    m_task.start([this, source = m_source, options](const Job&, const BackgroundTask::Post& post) {
        try {
            post([this, table = data::readTable(source, options)] { present(table); });
        } catch (const Error& error) {
            const auto* choice = dynamic_cast<const data::OpenChoice*>(&error);
            const Field* option = choice ? &choice->option() : nullptr;
            post([this, refusal = Error(error.cause(), error.location()), option, sheets = data::sheetsOf(source)] {
                refuse(refusal, option, sheets);
            });
        }
    });
}

void ImportDialog::refuse(const Error& error, const Field* option, const QStringList& sheets) {
    m_model->show({});
    m_notes->hide();
    m_summary->announce(error.message(), option ? &Theme::warning : &Theme::bad);
    if (m_sheet->count() == 0 && sheets.size() > 1) {
        m_sheet->addItems(sheets);
        m_sheet->setCurrentIndex(-1);
        m_form->setRowVisible(m_sheet, true);
    }
    if (option) {
        showChoices({option});
        m_choices.at(option)->setFocus();
    }
}

void ImportDialog::present(const data::NumberTable& table) {
    constexpr qsizetype mostNotes = 4;
    m_read = table.data;
    showChoices(table.choices);
    m_notes->setText(table.notes.mid(0, mostNotes).join(u'\n') + (table.notes.size() > mostNotes ? " …" : ""));
    m_notes->setToolTip(plainTip(table.notes.join(u'\n')));
    m_notes->setVisible(!table.notes.isEmpty());
    if (m_sheet->count() == 0) {
        m_sheet->addItems(table.sheets);
        m_form->setRowVisible(m_sheet, table.sheets.size() > 1);
    }

    // Flags most likely belong to the latest data set of their length.
    m_destination->clear();
    m_destination->addItem(Tr::tr("A new data set"), noId);
    int likeliest = 0;
    for (const DataSet& other : std::as_const(m_existing)) {
        if (m_read.columns.size() != 1 || !hasFlags(m_read) || hasFlags(other))
            continue;
        m_destination->addItem(other.name, other.id);
        if (estimation::rowCount(other) == estimation::rowCount(m_read))
            likeliest = m_destination->count() - 1;
    }
    m_destination->setCurrentIndex(likeliest);
    m_form->setRowVisible(m_destination, m_destination->count() > 1);
    chooseDestination();
}

void ImportDialog::chooseDestination() {
    const DataSet* times = nines::find(std::as_const(m_existing), m_destination->currentData().toInt());
    m_name->setEnabled(!times);
    try {
        preview(times ? estimation::withCensoring(*times, m_read) : m_read);
    } catch (const Error& error) {
        m_import->setEnabled(false);
        m_summary->announce(error.message(), &Theme::bad);
    }
}

void ImportDialog::preview(const DataSet& dataSet) {
    m_model->show(dataSet);
    m_summary->refresh();
    m_import->setEnabled(!m_summary->isAsking());
    m_import->setDefault(true); // A button stops being the default when it is disabled.
}

} // namespace nines
