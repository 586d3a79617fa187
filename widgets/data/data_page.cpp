#include "widgets/data/data_page.h"

#include "core/analysis/additions.h"
#include "core/analysis/estimation/analyses.h"
#include "core/analysis/estimation/life_options.h"
#include "core/analysis/estimation/modes.h"
#include "core/model/edits.h"
#include "widgets/controls/drop_down.h"
#include "widgets/data/cell_edits.h"
#include "widgets/data/data_model.h"
#include "widgets/data/data_summary.h"
#include "widgets/data/data_view.h"
#include "widgets/data/import_dialog.h"
#include "widgets/look/icons.h"

#include <QBoxLayout>
#include <QPushButton>

#include <algorithm>

namespace nines {

DataPage::DataPage(Document& document, Id dataSet, QWidget* parent)
    : QWidget(parent), m_document(document), m_dataSet(dataSet),
      m_model(new DataModel(
          DataModel::Mode::Editable,
          [this](const QString& title, const DataModel::Change& change) {
              m_document.edit(title, [&](Project& project) {
                  if (DataSet* edited = nines::find(project.dataSets, m_dataSet))
                      change(*edited);
              });
          },
          this)),
      m_view(new DataView(*m_model)), m_summary(new DataSummary(*m_model)),
      m_fit(newAnalysisButton(Tr::tr("Fit a distribution"), estimation::lifeAnalysis(), Tr::tr("Fit of %1"))),
      m_fitUp(
          newAnalysisButton(Tr::tr("Fit the up times"), estimation::lifeAnalysis(), Tr::tr("Up times of %1"), "up")),
      m_fitDown(newAnalysisButton(Tr::tr("Fit the down times"), estimation::lifeAnalysis(), Tr::tr("Down times of %1"),
                                  "down")),
      m_fitGrowth(
          newAnalysisButton(Tr::tr("Fit a growth model"), estimation::growthAnalysis(), Tr::tr("Growth of %1"))),
      m_mode(new DropDown), m_addFlags(new QPushButton(themedIcon("add"), Tr::tr("Censoring flags"))) {
    constexpr int margin = 8;
    auto* buttons = new QHBoxLayout;
    buttons->setContentsMargins(margin, margin, margin, margin);
    buttons->setSpacing(margin);
    for (QPushButton* button : {m_fitUp, m_fitDown, m_fit, m_fitGrowth})
        buttons->addWidget(button);
    buttons->addWidget(m_mode);
    m_mode->setObjectName("mode");
    m_mode->setAccessibleName(Tr::tr(estimation::option::mode.label));
    m_mode->setToolTip(Tr::tr("The mode that a distribution is fitted to. Failures of the others count as censored."));
    buttons->addStretch();
    buttons->addWidget(m_addFlags);
    m_addFlags->setToolTip(Tr::tr("Adds a column in which 1 marks a unit that is still working."));
    connect(m_addFlags, &QPushButton::clicked, this,
            [this] { m_model->edit(Tr::tr("Add a column"), addCensoringColumn); });

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(buttons);
    layout->addWidget(m_view, 1);
    layout->addWidget(m_summary);
    m_view->setFrameShape(QFrame::NoFrame);
    setFocusProxy(m_view);

    connect(m_view, &DataView::tablePasted, this, &DataPage::replaceTable);
    connect(&document, &Document::changed, this, &DataPage::refresh);
    refresh();
    m_view->setCurrentIndex(m_model->index(0, 0));
}

void DataPage::cut() {
    m_view->cut();
}

void DataPage::copy() {
    m_view->copy();
}

void DataPage::paste() {
    m_view->paste();
}

void DataPage::deleteSelection() {
    m_view->clearSelectedCells();
}

void DataPage::selectAll() {
    m_view->selectAll();
}

void DataPage::refresh() {
    const DataSet* dataSet = nines::find(m_document.project().dataSets, m_dataSet);
    if (!dataSet || *dataSet == m_model->dataSet())
        return;
    m_model->show(*dataSet);
    m_summary->refresh();
    using estimation::Role;
    const bool hasTimes = std::ranges::any_of(dataSet->columns, estimation::isRowTime, estimation::roleOf);
    const bool isLog = hasRole(*dataSet, Role::FailedAt) && !hasRole(*dataSet, Role::InstalledAt);
    const bool knowsLengths = hasRole(*dataSet, Role::RestoredAt) || hasRole(*dataSet, Role::Length);
    m_fitUp->setVisible(isLog);
    m_fitDown->setVisible(isLog && knowsLengths);
    m_fit->setVisible(!isLog || (hasTimes && !hasRole(*dataSet, Role::Length)));
    m_fitGrowth->setVisible(!isLog && !hasRole(*dataSet, Role::InstalledAt));
    m_addFlags->setVisible(hasTimes && !isLog &&
                           std::ranges::none_of(dataSet->columns, estimation::tellsFate, estimation::roleOf));
    listModes(*dataSet);
}

void DataPage::listModes(const DataSet& dataSet) {
    constexpr qsizetype mostModes = 200;
    const QString chosen = m_mode->currentText();
    const QStringList modes = estimation::modesOf(dataSet);
    m_mode->clear();
    m_mode->addItem(Tr::tr("All failure modes"));
    m_mode->addItems(modes.mid(0, mostModes));
    m_mode->setCurrentIndex(std::max(m_mode->findText(chosen), 0));
    m_mode->setVisible(modes.size() > 1);
}

QPushButton* DataPage::newAnalysisButton(const QString& title, const Analysis& analysis, const QString& namePattern,
                                         const QString& times) {
    auto* button = new QPushButton(themedIcon("analysis"), title);
    button->setObjectName(times.isEmpty() ? QString(analysis.id) : analysis.id + ('-' + times));
    button->setToolTip(Tr::tr(analysis.summary));
    connect(button, &QPushButton::clicked, this,
            [this, &analysis, namePattern, times] { analyse(analysis, namePattern, times); });
    return button;
}

void DataPage::analyse(const Analysis& analysis, const QString& namePattern, const QString& times) {
    const std::optional<Properties> settings = analysis.suggest(m_document.project(), m_dataSet);
    if (!settings)
        return;
    SavedAnalysis wanted{.name = namePattern.arg(m_model->dataSet().name), .kind = analysis.id, .settings = *settings};
    // The times of a log come from its dates, so the unit in a title is not theirs.
    if (!times.isEmpty())
        wanted.settings.set(estimation::option::times, times).set(estimation::option::unit, "project");
    if (&analysis == &estimation::lifeAnalysis() && m_mode->currentIndex() > 0) {
        wanted.settings.set(estimation::option::mode, Properties::Value(QStringList(m_mode->currentText())));
        wanted.name += QString(" (%1)").arg(m_mode->currentText().remove(u'"'));
    }
    Id id = noId;
    m_document.edit(Tr::tr("Add an analysis"), [&](Project& project) { id = findOrAddAnalysis(project, wanted); });
    Q_EMIT openRequested(id);
}

void DataPage::replaceTable(const QString& text) {
    ImportDialog dialog({m_model->dataSet().name + ".txt", text.toUtf8()}, {}, this);
    dialog.hideName();
    if (dialog.exec() == QDialog::Accepted)
        m_model->edit(Tr::tr("Paste data"), [&](DataSet& dataSet) { dataSet.columns = dialog.dataSet().columns; });
}

} // namespace nines
