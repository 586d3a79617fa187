#include "core/analysis/estimation/columns.h"

#include "core/expression/units.h"
#include "core/support/dates.h"
#include "core/support/numbers.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace nines::estimation {
namespace {

constexpr auto roles = std::to_array<Choice>({
    {"unused", Tr::mark("Not used")},
    {"time", Tr::mark("Time")},
    {"censored", Tr::mark("Flag: 1 is censored")},
    {"failed", Tr::mark("Flag: 1 is failed")},
    {"flag", Tr::mark("Flag: meaning not known")},
    {"count", Tr::mark("Number of units")},
    {"lower", Tr::mark("Lower bound")},
    {"upper", Tr::mark("Upper bound")},
    {"survivor-time", Tr::mark("Time of a censored unit")},
    {"interval", Tr::mark("Time since the row above")},
    {"cumulative", Tr::mark("Cumulative time")},
    {"period", Tr::mark("End of the period")},
    {"failures", Tr::mark("Number of failures")},
    {"cumulative-failures", Tr::mark("Cumulative failures")},
    {"suspensions", Tr::mark("Number censored")},
    {"demands", Tr::mark("Number of demands")},
    {"inspected", Tr::mark("Number inspected")},
    {"entry", Tr::mark("Age at entry")},
    {"kind", Tr::mark("Kind of censoring")},
    {"mode", Tr::mark("Failure mode")},
    {"failed-at", Tr::mark("Date of the failure")},
    {"restored-at", Tr::mark("Date of restoration")},
    {"length", Tr::mark("Length of the outage")},
    {"installed-at", Tr::mark("Date of installation")},
    {"removed-at", Tr::mark("Date of removal")},
    {"asset", Tr::mark("Asset")},
    {"maybe-asset", Tr::mark("Perhaps the asset")},
    {"undecided", Tr::mark("To be chosen")},
});
static_assert(roles.size() == roleCount);

/// "durationMs" gives "duration Ms".
QString withHumpsParted(const QString& title) {
    static const QRegularExpression hump("(?<=[a-z]{2})(?=[A-Z][a-z])");
    return QString(title).replace(hump, " ");
}

struct ForeignUnit {
    const char* key;
    double seconds;
};

const ForeignUnit* foreignUnitInTitle(const QString& title) {
    static const QRegularExpression names(R"((?<![a-z])(?:(ms|msecs?|millis|millisecond[si]?)|(wks?|weeks?|settimane))"
                                          R"(|(months?|mesi))(?![a-z]))",
                                          QRegularExpression::CaseInsensitiveOption);
    static constexpr auto known =
        std::to_array<ForeignUnit>({{"ms", 1e-3}, {"week", 7 * secondsPerDay}, {"month", 365 * secondsPerDay / 12}});
    const QRegularExpressionMatch match = names.match(withHumpsParted(title));
    return match.hasMatch() ? &known.at(std::size_t(match.lastCapturedIndex() - 1)) : nullptr;
}

bool countsTime(const DataSet::Column& column) {
    return holdsTimes(roleOf(column)) || (isMoment(roleOf(column)) && !column.holdsDates());
}

/// The columns of times whose titles name a unit. Those of the failures come first.
std::vector<const DataSet::Column*> columnsWithUnits(const DataSet& dataSet) {
    std::vector<const DataSet::Column*> found;
    for (const bool isSecondary : {false, true}) {
        for (const DataSet::Column& column : dataSet.columns) {
            const Role role = roleOf(column);
            if ((role == Role::Entry || role == Role::SurvivorTime) == isSecondary && countsTime(column) &&
                secondsInTitle(column.title))
                found.push_back(&column);
        }
    }
    return found;
}

} // namespace

std::span<const Choice> roleChoices() {
    return roles;
}

std::optional<Role> findRole(const QString& key) {
    for (std::size_t i = 0; i < roles.size(); ++i) {
        if (key == QLatin1String(roles[i].key))
            return Role(i);
    }
    return key.isEmpty() ? std::optional(Role::Unused) : std::nullopt;
}

QString roleKey(Role role) {
    return role == Role::Unused ? QString() : QString(roles.at(std::size_t(role)).key);
}

Role roleOf(const DataSet::Column& column) {
    return findRole(column.role).value_or(Role::Unused);
}

bool hasRole(const DataSet& dataSet, Role role) {
    return std::ranges::count(dataSet.columns, role, roleOf) > 0;
}

bool isFlag(Role role) {
    return role == Role::Censored || role == Role::Failed || role == Role::UnknownFlag;
}

bool tellsFate(Role role) {
    return isFlag(role) || role == Role::Kind;
}

bool isRowTime(Role role) {
    return role == Role::Time || role == Role::Interval || role == Role::Cumulative || role == Role::Period ||
           role == Role::Length;
}

bool holdsTimes(Role role) {
    return isRowTime(role) || role == Role::Lower || role == Role::Upper || role == Role::SurvivorTime ||
           role == Role::Entry;
}

bool isMoment(Role role) {
    return role == Role::FailedAt || role == Role::RestoredAt || role == Role::InstalledAt || role == Role::RemovedAt;
}

bool needsNumbers(Role role) {
    return holdsTimes(role) || role == Role::Count || role == Role::Failures || role == Role::CumulativeFailures ||
           role == Role::Suspensions || role == Role::Demands || role == Role::Inspected;
}

bool isQuestion(Role role) {
    return role == Role::UnknownFlag || role == Role::MaybeAsset || role == Role::Undecided;
}

bool areRivals(Role a, Role b) {
    const bool isShared = a == Role::Unused || a == Role::MaybeAsset || a == Role::Undecided;
    return (a == b && !isShared) || (tellsFate(a) && tellsFate(b)) || (isRowTime(a) && isRowTime(b));
}

qsizetype rowCount(const DataSet& dataSet) {
    qsizetype count = 0;
    for (const DataSet::Column& column : dataSet.columns)
        count = std::max(count, column.values.size());
    return count;
}

double cellAt(const DataSet::Column& column, qsizetype row) {
    return row < column.values.size() ? column.values[row] : std::numeric_limits<double>::quiet_NaN();
}

QString cellText(const DataSet::Column& column, qsizetype row) {
    const double value = cellAt(column, row);
    if (std::isnan(value))
        return {};
    if (column.holdsWords())
        return column.words.value(qsizetype(value));
    try {
        return column.holdsDates() ? instantText(value, requireTimeZone(column.timeZone)) : exactText(value);
    } catch (const Error&) {
        return instantText(value, QTimeZone::utc()) + " UTC"; // This computer does not know the zone.
    }
}

QString cellProblem(Role role, double value) {
    constexpr double largestTime = 1e100;
    constexpr double largestCount = 1e15;
    if ((!isFlag(role) && !needsNumbers(role)) || std::isnan(value))
        return {};
    const char* problem = nullptr;
    if (isFlag(role)) {
        if (value != 0 && value != 1)
            problem =
                Tr::mark("The flag is %1, but it must be 0 or 1. For other codes, give the column the role “mode”, "
                         "and name the code of a failure as the mode to fit (--mode).");
    } else if (!holdsTimes(role)) {
        if (value < 0 || value != std::floor(value) || value > largestCount)
            problem = Tr::mark("The count is %1, but it must be a whole number, 0 or more.");
    } else if (value < 0) {
        problem = Tr::mark("The time is %1, but a time cannot be negative.");
    } else if (value > largestTime) {
        problem = Tr::mark("The time is %1, which is too large. Mark a unit that never failed as censored.");
    }
    return problem ? Tr::tr(problem).arg(roundedText(value)) : QString();
}

QString unitInTitle(const QString& title) {
    // A bare "s", "min", "d" or "y" could mean anything, so those count only in brackets or after a length.
    static const QRegularExpression unit(R"((?<![a-z])(?:(secs?|seconds?|secondi)|(mins|minutes?|minuti))"
                                         R"(|(hrs?|hours?|ore)|(days?|giorni)|(yrs?|years?|anni))(?![a-z]))"
                                         R"(|[(\[](s|min|h|d|y)[)\]])"
                                         R"(|(?:duration|durata|downtime|ttr|elapsed)[_ /]+(?:in[_ ])?(s|min|h|d|y)$)",
                                         QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = unit.match(withHumpsParted(title));
    if (!match.hasMatch())
        return {};
    const auto group = std::size_t(match.lastCapturedIndex());
    return group <= study::timeUnits.size() ? QString(study::timeUnits.at(group - 1).key)
                                            : match.captured(int(group)).toLower();
}

std::optional<double> secondsInTitle(const QString& title) {
    if (const std::optional<Unit> unit = findUnit(unitInTitle(title)))
        return unit->seconds;
    const ForeignUnit* foreign = foreignUnitInTitle(title);
    return foreign ? std::optional(foreign->seconds) : std::nullopt;
}

QString foreignUnitOfTimes(const DataSet& dataSet) {
    const std::vector<const DataSet::Column*> columns = columnsWithUnits(dataSet);
    return columns.empty() || !unitOfTimes(dataSet).isEmpty() ? "" : foreignUnitInTitle(columns.front()->title)->key;
}

QString unitOfTimes(const DataSet& dataSet) {
    const std::vector<const DataSet::Column*> columns = columnsWithUnits(dataSet);
    for (const DataSet::Column* column : columns) {
        if (QString unit = unitInTitle(column->title); !unit.isEmpty())
            return unit;
    }
    // Lengths that are added to dates need a unit that a project can have.
    const bool hasDates = std::ranges::any_of(dataSet.columns, [](const DataSet::Column& column) {
        return roleOf(column) == Role::FailedAt && column.holdsDates();
    });
    return hasDates && !columns.empty() ? QString("h") : QString();
}

double scaleToCommonUnit(const DataSet& dataSet, const DataSet::Column& column) {
    const std::optional<double> own = countsTime(column) ? secondsInTitle(column.title) : std::nullopt;
    if (!own)
        return 1;
    const std::optional<Unit> common = findUnit(unitOfTimes(dataSet));
    return *own / (common ? common->seconds : secondsInTitle(columnsWithUnits(dataSet).front()->title).value());
}

QString columnsInWords(const DataSet& dataSet, const std::function<bool(Role)>& isRead) {
    QStringList used;
    for (const DataSet::Column& column : dataSet.columns) {
        const Role role = roleOf(column);
        if (role == Role::Unused || !isRead(role))
            continue;
        QString meaning = Tr::tr(isFlag(role) && column.holdsWords() ? Tr::mark("Failed or censored")
                                                                     : roles.at(std::size_t(role)).label);
        meaning[0] = meaning[0].toLower();
        used << Tr::tr("“%1” (%2)").arg(column.title, meaning);
    }
    return Tr::tr("Columns used: %1.").arg(used.join(", "));
}

Location locationOf(const DataSet& dataSet) {
    return {.description = Tr::tr("data set “%1”").arg(dataSet.name), .item = dataSet.id};
}

RowError::RowError(const DataSet& dataSet, qsizetype row, const QString& cause)
    : Error(cause, {.description = Tr::tr("data set “%1”, row %2").arg(dataSet.name, QString::number(row + 1)),
                    .item = dataSet.id}),
      m_row(row) {}

} // namespace nines::estimation
