#include "widgets/data/data_summary.h"

#include "core/analysis/estimation/columns.h"
#include "core/analysis/estimation/samples.h"
#include "widgets/data/data_model.h"

#include <QPushButton>

namespace nines {
namespace {

using estimation::Role;

qsizetype unknownFlagOf(const DataSet& dataSet) {
    const auto found = std::ranges::find(dataSet.columns, Role::UnknownFlag, estimation::roleOf);
    return found == dataSet.columns.end() ? -1 : found - dataSet.columns.begin();
}

} // namespace

DataSummary::DataSummary(DataModel& model, QWidget* parent) : Banner(parent), m_model(model) {
    setObjectName("dataSummary");
    const auto addAnswer = [this](const QString& title, const char* name, Role role) {
        m_answers << addButton(title, name, [this, role] {
            m_model.edit(Tr::tr("Change the role of a column"),
                         [role](DataSet& dataSet) { dataSet.columns[unknownFlagOf(dataSet)].role = roleKey(role); });
        });
        m_answers.last()->setAutoDefault(false);
    };
    addAnswer(Tr::tr("1 is censored"), "flagIsCensored", Role::Censored);
    addAnswer(Tr::tr("1 is failed"), "flagIsFailed", Role::Failed);
    connect(&m_task, &BackgroundTask::failed, this, [this](const Error& error) { say(error.message(), &Theme::bad); });
}

void DataSummary::refresh() {
    const DataSet& dataSet = m_model.dataSet();
    for (QPushButton* answer : std::as_const(m_answers))
        answer->setVisible(isAsking());
    const bool isEmpty = estimation::rowCount(dataSet) == 0;
    const bool holdsOnlyFlags =
        dataSet.columns.size() == 1 && estimation::roleOf(dataSet.columns.first()) == Role::Censored;
    const QString plain =
        isAsking() ? Tr::tr("What does a 1 mean in column “%1”?").arg(dataSet.columns[unknownFlagOf(dataSet)].title)
        : isEmpty  ? Tr::tr("Type the data into the table, or paste them.")
        : holdsOnlyFlags ? Tr::tr("These are flags without times. A fit can take them as its separate censoring.")
                         : QString();
    m_task.start([dataSet, plain](const Job&) { return plain.isEmpty() ? estimation::describe(dataSet) : plain; },
                 [this](const QString& text) { say(text, isAsking() ? &Theme::warning : &Theme::accent); });
}

void DataSummary::announce(const QString& message, Tone tone) {
    for (QPushButton* answer : std::as_const(m_answers))
        answer->hide();
    say(message, tone);
    // Starting anew drops a summary that is still on its way.
    m_task.start([](const Job&, const BackgroundTask::Post&) {});
}

bool DataSummary::isAsking() const {
    return unknownFlagOf(m_model.dataSet()) >= 0;
}

} // namespace nines
