#include "core/io/data/role_options.h"

#include "core/expression/names.h"
#include "core/io/data/options.h"
#include "core/io/data/role_guess.h"

#include <algorithm>
#include <numeric>

namespace nines::data {
namespace {

estimation::Role requireRole(const Field& option, const QString& key) {
    if (const std::optional<estimation::Role> role = estimation::findRole(key.trimmed().toLower()))
        return *role;
    QStringList known;
    for (const Choice& choice : estimation::roleChoices()) {
        if (!isQuestion(*estimation::findRole(choice.key)))
            known << choice.key;
    }
    throw Error(Tr::tr("--%1 names the role “%2”, but the roles are: %3.").arg(option.key, key, known.join(", ")));
}

QStringList titlesOf(const DataSet& dataSet, const QList<qsizetype>& places) {
    QStringList titles;
    for (const qsizetype place : places)
        titles << dataSet.columns[place].title;
    return titles;
}

QList<qsizetype> allPlaces(const DataSet& dataSet) {
    QList<qsizetype> places(dataSet.columns.size());
    std::iota(places.begin(), places.end(), 0);
    return places;
}

/// One role for each column of numbers, or for each column.
void applyInOrder(NumberTable& table, const QStringList& keys) {
    const QList<qsizetype> all = allPlaces(table.data);
    const QList<qsizetype>& places = keys.size() == all.size() || table.numbered.isEmpty() ? all : table.numbered;
    if (keys.size() != places.size())
        throw Error(Tr::tr("--columns must give one role for each of these columns: %1.")
                        .arg(titlesOf(table.data, places).join(", ")));
    for (qsizetype i = 0; i < keys.size(); ++i)
        giveRole(table.data.columns[places[i]], requireRole(option::columns, keys[i]));
}

void applyByTitle(DataSet& dataSet, const QString& given, bool mayBeOfAnotherFile) {
    const QString typed = given.section(u'=', 0, -2).trimmed();
    if (typed.isEmpty() || given.trimmed().endsWith(u'='))
        throw Error(Tr::tr("--column takes TITLE=ROLE, not “%1”.").arg(given));
    const estimation::Role role = requireRole(option::column, given.section(u'=', -1));
    const QStringList titles = titlesOf(dataSet, allPlaces(dataSet));
    QList<qsizetype> found = allPlaces(dataSet);
    found.removeIf(
        [&](qsizetype i) { return titles.contains(typed) ? titles[i] != typed : !isTitled(titles[i], typed); });
    if (found.isEmpty() && !mayBeOfAnotherFile)
        throw Error(Tr::tr("There is no column “%1”. The columns are: %2.").arg(typed, titles.join(", ")) +
                    suggestion(typed, titles));
    if (found.size() > 1 && role != estimation::Role::Unused)
        throw Error(Tr::tr("Several columns are called “%1”. List all the roles in order with --columns.").arg(typed));
    for (const qsizetype place : std::as_const(found))
        giveRole(dataSet.columns[place], role);
}

bool holdsOnlyFlags(DataSet dataSet) {
    if (dataSet.columns.size() != 1)
        return false;
    guessRoles(dataSet);
    return isFlag(estimation::roleOf(dataSet.columns.first()));
}

} // namespace

void assignRoles(NumberTable& table, const Properties& options) {
    DataSet& dataSet = table.data;
    // The same options reach the file of times and a separate file of flags, which has no use for the times' roles.
    const bool isFlagFile = (options.has(option::columns) || options.has(option::column)) && holdsOnlyFlags(dataSet);
    const QStringList keys = options.text(option::columns).split(u',');
    if (options.has(option::columns) && !(isFlagFile && keys.contains(roleKey(estimation::Role::Time))))
        applyInOrder(table, keys);
    for (const QString& given : options.list(option::column))
        applyByTitle(dataSet, given, isFlagFile);

    const QList<DataSet::Column> named = dataSet.columns;
    guessRoles(dataSet);
    for (qsizetype i = 0; i < named.size() && options.has(option::flag); ++i) {
        const estimation::Role role = estimation::roleOf(dataSet.columns[i]);
        if (role == estimation::Role::UnknownFlag || (isFlag(role) && named[i].role.isEmpty()))
            dataSet.columns[i].role = options.text(option::flag);
    }
}

} // namespace nines::data
