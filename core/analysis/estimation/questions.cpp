#include "core/analysis/estimation/questions.h"

#include "core/support/dates.h"

#include <algorithm>
#include <cmath>

namespace nines::estimation {
namespace {

std::vector<Role> answersForNumbers(const DataSet& dataSet, const DataSet::Column& column) {
    const auto all = [&](const std::function<bool(double, qsizetype)>& holds) {
        for (qsizetype row = 0; row < column.values.size(); ++row) {
            if (!std::isnan(column.values[row]) && !holds(column.values[row], row))
                return false;
        }
        return true;
    };
    if (all([](double value, qsizetype) { return std::isnan(value); }))
        return {};
    if (all([](double value, qsizetype) { return value == 0 || value == 1; }))
        return {Role::Failed, Role::Censored};
    const auto time =
        std::ranges::find_if(dataSet.columns, [](Role role) { return isRowTime(role) || role == Role::Lower; }, roleOf);
    if (time == dataSet.columns.end())
        return hasRole(dataSet, Role::Asset) && !hasRole(dataSet, Role::FailedAt)
                   ? std::vector{Role::Time, Role::Cumulative}
                   : std::vector{Role::Time};
    constexpr double mostModes = 20;
    std::vector<Role> answers;
    if (all([&](double value, qsizetype row) { return value >= 0 && !(value > cellAt(*time, row)); }))
        answers.push_back(Role::Entry);
    if (all([](double value, qsizetype) { return value >= 0 && value == std::floor(value); }))
        answers.push_back(Role::Count);
    if (all([](double value, qsizetype) { return value <= mostModes && value == std::floor(value); }))
        answers.push_back(Role::Mode);
    return answers;
}

std::vector<Role> answersFor(const DataSet& dataSet, const DataSet::Column& column) {
    const QString word = column.words.value(0);
    std::vector<Role> answers;
    const bool areDates = column.holdsDates() || scanDate(word);
    if (areDates && hasRole(dataSet, Role::InstalledAt))
        answers = {Role::FailedAt, Role::RemovedAt};
    else if (areDates)
        answers = {Role::FailedAt, Role::RestoredAt, Role::InstalledAt};
    else if (readDuration(word))
        answers = {hasRole(dataSet, Role::FailedAt) ? Role::Length : Role::Time};
    else if (column.holdsWords())
        answers = {Role::Mode, Role::Kind};
    else
        answers = answersForNumbers(dataSet, column);
    std::erase_if(answers, [&](Role role) { return hasRole(dataSet, role); });
    answers.push_back(Role::Unused);
    return answers;
}

} // namespace

std::optional<Question> openQuestion(const DataSet& dataSet, bool ofOutages) {
    for (const Role role : {Role::Undecided, Role::UnknownFlag, Role::MaybeAsset}) {
        const auto found = std::ranges::find(dataSet.columns, role, roleOf);
        if (found == dataSet.columns.end() ||
            (role == Role::MaybeAsset && (!ofOutages || hasRole(dataSet, Role::Asset))))
            continue;
        const qsizetype place = found - dataSet.columns.begin();
        if (role == Role::UnknownFlag)
            return Question{place,
                            Tr::tr("What does a 1 mean in column “%1”?").arg(found->title),
                            {Role::Censored, Role::Failed, Role::Unused}};
        if (role == Role::MaybeAsset)
            return Question{
                place, Tr::tr("Does column “%1” name the asset?").arg(found->title), {Role::Asset, Role::Unused}};
        return Question{place, Tr::tr("What does column “%1” hold? The result may depend on it.").arg(found->title),
                        answersFor(dataSet, *found)};
    }
    return std::nullopt;
}

void requireNoQuestion(const DataSet& dataSet, bool ofOutages) {
    const std::optional<Question> question = openQuestion(dataSet, ofOutages);
    if (!question)
        return;
    const DataSet::Column& asked = dataSet.columns[question->column];
    if (roleOf(asked) == Role::UnknownFlag) {
        throw Error(Tr::tr("Column “%1” holds flags, but its name does not tell whether 1 means censored or failed. "
                           "Choose above the column, or pass --flag censored or --flag failed. If it means neither, "
                           "pass --column \"%1=unused\".")
                        .arg(asked.title),
                    locationOf(dataSet));
    }
    QStringList keys;
    for (const Role role : question->answers)
        keys << roleChoices()[std::size_t(role)].key;
    QStringList sentences{question->text,
                          Tr::tr("Choose its role above it, or pass --column \"%1=ROLE\" with a role such as: %2.")
                              .arg(asked.title, keys.join(", "))};
    constexpr qsizetype mostNamed = 12;
    QStringList others;
    for (const DataSet::Column& column : dataSet.columns) {
        if (&column != &asked && roleOf(column) == roleOf(asked))
            others << Tr::tr("“%1”").arg(column.title);
    }
    if (!others.isEmpty())
        sentences << Tr::tr("Also in doubt: %1. One answer may settle them, and --columns gives all roles in order.")
                         .arg(others.mid(0, mostNamed).join(", ") + (others.size() > mostNamed ? ", …" : ""));
    throw Error(sentences.join(u' '), locationOf(dataSet));
}

} // namespace nines::estimation
