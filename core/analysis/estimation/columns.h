#pragma once

#include "core/model/project.h"

#include <functional>
#include <optional>
#include <span>

// What the columns of a data set mean.
namespace nines::estimation {

enum class Role {
    Unused,
    Time,
    Censored,
    Failed,
    UnknownFlag,
    Count,
    Lower,
    Upper,
    SurvivorTime,
    Interval,
    Cumulative,
    Period,
    Failures,
    CumulativeFailures,
    Suspensions,
    Demands,
    Inspected,
    Entry,
    Kind,
    Mode,
    FailedAt,
    RestoredAt,
    Length,
    InstalledAt,
    RemovedAt,
    Asset,
    MaybeAsset,
    Undecided,
};
inline constexpr std::size_t roleCount = std::size_t(Role::Undecided) + 1;

/// In the order of `Role`. The keys are stored in projects, and given to `--column`.
std::span<const Choice> roleChoices();
std::optional<Role> findRole(const QString& key);
QString roleKey(Role role);

Role roleOf(const DataSet::Column& column);
bool hasRole(const DataSet& dataSet, Role role);

bool isFlag(Role role);
/// Whether the column says which units failed: a flag, or the kind of censoring.
bool tellsFate(Role role);
/// Whether the column gives the one time of each row.
bool isRowTime(Role role);
/// Whether it holds lengths of time.
bool holdsTimes(Role role);
/// Whether it holds dates, or times on one clock for all rows.
bool isMoment(Role role);
/// Whether it holds lengths of time or counts, for which words and dates will not do.
bool needsNumbers(Role role);
/// Whether it stands for a question that the user has yet to answer.
bool isQuestion(Role role);
/// Whether a table can have only one column of the two.
bool areRivals(Role a, Role b);

qsizetype rowCount(const DataSet& dataSet);
/// NaN for an empty cell, also beyond the end of the column.
double cellAt(const DataSet::Column& column, qsizetype row);
/// The number with every digit, the word, or the date. Empty for an empty cell.
QString cellText(const DataSet::Column& column, qsizetype row);
/// Why a column of that role cannot hold the number, or an empty string.
QString cellProblem(Role role, double value);

/// The key of the time unit that a title such as "TTF (min)" or "Days" names, or an empty string.
QString unitInTitle(const QString& title);
/// The length of that unit, or of one that no project can have: a millisecond, a week, or a twelfth of a year.
std::optional<double> secondsInTitle(const QString& title);
/// The key of the unit in which the columns of times are read, or an empty string.
QString unitOfTimes(const DataSet& dataSet);
/// "ms", "week" or "month" if the times are read in that unit, which no project can have. Otherwise empty.
QString foreignUnitOfTimes(const DataSet& dataSet);
/// The factor that brings the numbers of a column into the unit that all the times of the data set are read in.
double scaleToCommonUnit(const DataSet& dataSet, const DataSet::Column& column);

/// A sentence that names the columns with those roles, and what each is read as.
QString columnsInWords(const DataSet& dataSet, const std::function<bool(Role)>& isRead);

Location locationOf(const DataSet& dataSet);

/// A fault of one row, which is counted from 0.
class RowError : public Error {
public:
    RowError(const DataSet& dataSet, qsizetype row, const QString& cause);

    qsizetype row() const { return m_row; }

private:
    qsizetype m_row;
};

} // namespace nines::estimation
