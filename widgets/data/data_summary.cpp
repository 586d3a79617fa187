#include "widgets/data/data_summary.h"

#include "core/analysis/estimation/samples.h"
#include "core/io/data/role_guess.h"
#include "widgets/data/data_model.h"

#include <QPushButton>

#include <algorithm>

namespace nines {

using estimation::Role;

DataSummary::DataSummary(DataModel& model, QWidget* parent) : Banner(parent), m_model(model) {
    setObjectName("dataSummary");
    const auto addAnswer = [this](const QString& title, const QByteArray& name, Role role) {
        m_answers[role] = addButton(title, name.constData(), [this, role] {
            const qsizetype column = m_question.value().column;
            m_model.edit(Tr::tr("Change the role of a column"),
                         [&](DataSet& dataSet) { data::answerRole(dataSet, column, role); });
        });
        m_answers[role]->setAutoDefault(false);
        m_answers[role]->hide();
    };
    addAnswer(Tr::tr("1 is censored"), "flagIsCensored", Role::Censored);
    addAnswer(Tr::tr("1 is failed"), "flagIsFailed", Role::Failed);
    for (const Role role :
         {Role::Time, Role::Cumulative, Role::Length, Role::Entry, Role::Count, Role::Mode, Role::Kind, Role::FailedAt,
          Role::RestoredAt, Role::InstalledAt, Role::RemovedAt, Role::Asset, Role::Unused}) {
        const Choice& choice = estimation::roleChoices()[std::size_t(role)];
        addAnswer(Tr::tr(choice.label), QByteArray("answer-") + choice.key, role);
    }
    connect(&m_task, &BackgroundTask::failed, this, [this](const Error& error) { say(error.message(), &Theme::bad); });
}

void DataSummary::refresh() {
    const DataSet& dataSet = m_model.dataSet();
    m_question = estimation::openQuestion(dataSet, hasRole(dataSet, Role::FailedAt));
    for (const auto& [role, button] : m_answers)
        button->setVisible(m_question && std::ranges::count(m_question->answers, role) > 0);
    const bool isEmpty = estimation::rowCount(dataSet) == 0;
    const bool holdsOnlyFlags =
        dataSet.columns.size() == 1 && estimation::roleOf(dataSet.columns.first()) == Role::Censored;
    const QString plain = m_question ? m_question->text
                          : isEmpty  ? Tr::tr("Type the data into the table, or paste them.")
                          : holdsOnlyFlags
                              ? Tr::tr("These are flags without times. A fit can take them as its separate censoring.")
                              : QString();
    m_task.start([dataSet, plain](const Job&) { return plain.isEmpty() ? estimation::describe(dataSet) : plain; },
                 [this](const QString& text) { say(text, isAsking() ? &Theme::warning : &Theme::accent); });
}

void DataSummary::announce(const QString& message, Tone tone) {
    for (const auto& [role, button] : m_answers)
        button->hide();
    say(message, tone);
    // Starting anew drops a summary that is still on its way.
    m_task.start([](const Job&, const BackgroundTask::Post&) {});
}

} // namespace nines
