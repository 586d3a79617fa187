#include "core/analysis/estimation/samples.h"

#include "core/analysis/estimation/modes.h"
#include "core/analysis/estimation/outage_log.h"
#include "core/analysis/estimation/service_record.h"
#include "core/support/numbers.h"

#include <QHash>

#include <algorithm>
#include <cmath>
#include <utility>

namespace nines::estimation {
namespace {

/// Gathers the rows of a table into a sample.
class LifeCollector {
public:
    LifeCollector(const Rows& rows, double scale, const QStringList& modes)
        : m_rows(rows), m_modes(rows, modes), m_scale(scale) {}

    /// Units of the row that failed within the bounds, either of which may be infinite. A failure of another mode
    /// censors the unit at the last time at which it is known to have worked.
    void add(qsizetype row, Interval bounds, double count) {
        const double entry = m_rows.has(Role::Entry) ? m_rows.required(Role::Entry, row) : 0;
        if (entry > 0 && bounds.lower <= 0 && bounds.lower < bounds.upper && std::isfinite(bounds.upper))
            bounds.lower = entry;
        if (entry > 0 && (bounds.lower < entry || bounds.upper <= entry))
            m_rows.fail(row, Tr::tr("The unit comes under watch at %1, but its life ends by then. Give both as ages of "
                                    "the unit, or leave the column “%2” unused.")
                                 .arg(roundedText(entry), m_rows.column(Role::Entry)->title));
        if (!m_modes.covers(row))
            bounds = {std::max(bounds.lower, 0.0), infinity};
        sample.add(m_scale * bounds.lower, m_scale * bounds.upper, count);
        sample.addEntry(m_scale * entry, count);
    }

    /// With the units that the row counts as censored, at `end`.
    void addRow(qsizetype row, Interval bounds, double end) {
        add(row, bounds, m_rows.has(Role::Failures) ? m_rows.required(Role::Failures, row) : m_rows.count(row));
        if (m_rows.has(Role::Suspensions))
            add(row, {end, infinity}, m_rows.required(Role::Suspensions, row));
    }

    LifeSample sample;

private:
    const Rows& m_rows;
    ModeChoice m_modes;
    double m_scale;
};

/// A row that is censored on one side may give its one time in either column, or in both.
Interval boundsOf(const Rows& rows, qsizetype row) {
    const double lower = rows.cell(Role::Lower, row);
    const double upper = rows.cell(Role::Upper, row);
    if (std::isnan(lower) && std::isnan(upper))
        rows.fail(row, Tr::tr("Both bounds are empty. Give at least one, or remove the row."));
    const Fate fate = rows.fate(row);
    // Some programs write a 0 for the bound that a survivor lacks.
    if (fate == Fate::Survived && upper == 0 && lower > 0)
        return {lower, infinity};
    if (lower > upper)
        rows.fail(row, Tr::tr("The lower bound %1 lies above the upper bound %2. For a unit that is still working, "
                              "leave the upper bound empty.")
                           .arg(roundedText(lower), roundedText(upper)));
    if ((std::isnan(lower) || fate == Fate::Earlier) && upper == 0)
        rows.fail(row, Tr::tr("A unit cannot fail before time 0. Correct the upper bound."));
    if (fate == Fate::Survived) {
        if (lower < upper || (std::isnan(lower) && !rows.has(Role::Kind)))
            rows.fail(row, Tr::tr("The row is flagged as censored, but its bounds say that the unit failed. "
                                  "Leave the upper bound empty, or leave the column of flags unused."));
        return {std::isnan(lower) ? upper : lower, infinity};
    }
    if (fate == Fate::Earlier) {
        if (lower > 0 && lower < upper)
            rows.fail(row, Tr::tr("The row is left-censored, but its lower bound says that the unit worked until %1. "
                                  "Correct one of them.")
                               .arg(roundedText(lower)));
        return {-infinity, std::isnan(upper) ? lower : upper};
    }
    const double end = !std::isnan(upper) ? upper : fate == Fate::Failed ? lower : infinity;
    return {std::isnan(lower) ? -infinity : lower, end};
}

void requireRising(const Rows& rows, qsizetype row, double value, double previous) {
    if (value < previous)
        rows.fail(row, Tr::tr("The cumulative value %1 is less than the %2 above it. Put the rows in order of time.")
                           .arg(roundedText(value), roundedText(previous)));
}

/// Each unit is looked at once, and found either failed or working.
void addInspection(const Rows& rows, qsizetype row, double time, LifeCollector& lives) {
    if (!rows.has(Role::Failures) || rows.timeRole() != Role::Time || rows.has(Role::Suspensions) || rows.hasFlag())
        rows.failOnRoles(
            Tr::tr("The number inspected goes with just a time and the number of failures that were found."));
    const double failures = rows.required(Role::Failures, row);
    const double inspected = rows.required(Role::Inspected, row);
    if (failures > inspected || (failures > 0 && time == 0))
        rows.fail(row, Tr::tr("So many units cannot have failed by then. Correct the row."));
    lives.add(row, {-infinity, time}, failures);
    lives.add(row, {time, infinity}, inspected - failures);
}

void addTimedRows(const Rows& rows, LifeCollector& lives) {
    const Role role = rows.timeRole();
    QHash<double, double> reached; // by each asset
    for (qsizetype row = 0; row < rows.size(); ++row) {
        if (rows.isBlank(row))
            continue;
        double& previous =
            reached[role == Role::Cumulative && rows.has(Role::Asset) ? rows.required(Role::Asset, row) : 0];
        const double given = rows.required(role, row);
        if (role == Role::Cumulative || role == Role::Period)
            requireRising(rows, row, given, previous);
        const double time = role == Role::Cumulative ? given - previous : given;
        const Fate fate = rows.fate(row);
        if (fate == Fate::Between && role != Role::Period)
            rows.fail(row, Tr::tr("The row is interval-censored, which takes a lower and an upper bound."));
        if (fate == Fate::Earlier && time == 0)
            rows.fail(row, Tr::tr("A unit cannot fail before time 0. Correct the upper bound."));
        if (rows.has(Role::Inspected)) {
            addInspection(rows, row, time, lives);
            continue;
        }
        const double lower = fate == Fate::Earlier ? -infinity : role == Role::Period ? previous : time;
        lives.addRow(row, fate == Fate::Survived ? Interval{time, infinity} : Interval{lower, time}, time);
        previous = given;
    }
}

LifeSample unsortedLives(const DataSet& dataSet, double scale, const QStringList& modes) {
    const Rows rows(dataSet);
    const bool hasBounds = rows.has(Role::Lower) || rows.has(Role::Upper);
    const bool hasTimes = rows.timeRole() != Role::Unused;
    if (!hasBounds && !hasTimes && !rows.has(Role::SurvivorTime))
        rows.failOnRoles(Tr::tr("No column is known to hold the times."));
    if (hasBounds && (hasTimes || !rows.has(Role::Lower) || !rows.has(Role::Upper)))
        rows.failOnRoles(Tr::tr("Give either one column of times, or both a lower and an upper bound."));
    if (rows.has(Role::CumulativeFailures) || (rows.has(Role::Failures) && rows.has(Role::Count)))
        rows.failOnRoles(Tr::tr("A life distribution needs one column that counts the units of each row, at most."));

    if (hasBounds && rows.has(Role::Inspected))
        rows.failOnRoles(
            Tr::tr("The number inspected goes with just a time and the number of failures that were found."));
    if (rows.has(Role::Entry) && (rows.has(Role::SurvivorTime) || rows.timeRole() == Role::Cumulative))
        rows.failOnRoles(Tr::tr("Late entry needs one row for each unit, with its age at entry and at the end."));

    LifeCollector lives(rows, scale, modes);
    LifeSample& sample = lives.sample;
    if (hasTimes)
        addTimedRows(rows, lives);
    for (qsizetype row = 0; row < rows.size(); ++row) {
        if (hasBounds && !rows.isBlank(row)) {
            const Interval bounds = boundsOf(rows, row);
            lives.addRow(row, bounds, std::isinf(bounds.upper) ? bounds.lower : bounds.upper);
        }
        if (const double time = rows.cell(Role::SurvivorTime, row); !std::isnan(time))
            sample.add(scale * time, infinity, hasTimes || hasBounds ? 1 : rows.count(row));
    }
    if (sample.units() == 0)
        throw Error(Tr::tr("There are no data yet. Type or paste some into the table."), locationOf(dataSet));
    return std::move(sample);
}

/// A column that is only known to hold times is cumulative if it never falls.
Role growthReading(const Rows& rows, bool isGrouped, QStringList& doubts) {
    if (rows.has(Role::Upper))
        return Role::Upper;
    if (rows.timeRole() != Role::Time && rows.timeRole() != Role::Length)
        return rows.timeRole();
    const DataSet::Column& column = *rows.column(rows.timeRole());
    QList<double> times = column.values;
    times.removeIf([](double time) { return std::isnan(time); });
    const bool rises = std::ranges::is_sorted(times) && !times.isEmpty() &&
                       (isGrouped ? std::ranges::adjacent_find(times) == times.end() : times.first() < times.last());
    doubts << (rises ? Tr::tr("Column “%1” only rises, so it is read as cumulative times. If it holds the times "
                              "between failures, give it the role “interval” (--column).")
                     : Tr::tr("Column “%1” is read as the times between failures. If it holds failures per period, "
                              "give it the role “failures” (--column)."))
                  .arg(column.title);
    return rises ? Role::Cumulative : Role::Interval;
}

/// The column that counts the failures of each period, or `Unused` where each row is one failure.
Role countingRole(const Rows& rows) {
    for (const Role role : {Role::Failures, Role::CumulativeFailures, Role::Count}) {
        if (rows.has(role))
            return role;
    }
    return Role::Unused;
}

double endOfRow(const Rows& rows, qsizetype row, Role reading, double previous) {
    if (reading == Role::Unused)
        return previous + 1;
    if (reading == Role::Interval)
        return previous + rows.required(rows.timeRole(), row);
    if (const double start = rows.cell(Role::Lower, row); !std::isnan(start) && start != previous)
        rows.fail(row, Tr::tr("The period starts at %1, but the test had reached %2. Periods must follow on from 0.")
                           .arg(roundedText(start), roundedText(previous)));
    const double end = rows.required(reading == Role::Upper ? reading : rows.timeRole(), row);
    requireRising(rows, row, end, previous);
    return end;
}

} // namespace

Content contentOf(const DataSet& dataSet) {
    const auto has = [&](std::initializer_list<Role> roles) {
        return std::ranges::any_of(dataSet.columns, [&](const DataSet::Column& column) {
            return std::ranges::find(roles, roleOf(column)) != roles.end();
        });
    };
    if (has({Role::FailedAt}) && !std::ranges::any_of(dataSet.columns, isRowTime, roleOf))
        return has({Role::InstalledAt}) ? Content::ServiceRecord : Content::Log;
    if (has({Role::Demands}))
        return Content::Trials;
    if (has({Role::Interval, Role::Cumulative, Role::Period, Role::CumulativeFailures}))
        return has({Role::Suspensions, Role::Asset, Role::Entry, Role::Kind}) ? Content::Lives : Content::History;
    if (has({Role::Time, Role::Lower, Role::Upper, Role::SurvivorTime}))
        return Content::Lives;
    if (has({Role::Failures}))
        return Content::History;
    return has({Role::Failed}) ? Content::Trials : Content::Lives;
}

LifeSample lifeSampleOf(const DataSet& dataSet, double scale, const QStringList& modes) {
    LifeSample sample = unsortedLives(dataSet, scale, modes);
    sample.sort();
    return sample;
}

Trials trialsOf(const DataSet& dataSet) {
    const Rows rows(dataSet);
    if (rows.has(Role::Demands) ? !rows.has(Role::Failures) : !rows.hasFlag())
        rows.failOnRoles(
            Tr::tr("A proportion needs the numbers of demands and of failures, or a flag for each demand."));
    Trials trials;
    for (qsizetype row = 0; row < rows.size(); ++row) {
        if (rows.isBlank(row))
            continue;
        const double demands = rows.has(Role::Demands) ? rows.required(Role::Demands, row) : 1;
        const double failures = rows.has(Role::Demands) ? rows.required(Role::Failures, row) : !rows.isCensored(row);
        if (failures > demands)
            rows.fail(row, Tr::tr("There are %1 failures in only %2 demands. Correct one of them.")
                               .arg(exactText(failures), exactText(demands)));
        trials.demands += demands * rows.count(row);
        trials.failures += failures * rows.count(row);
    }
    if (trials.demands == 0)
        throw Error(Tr::tr("There are no data yet. Type or paste some into the table."), locationOf(dataSet));
    return trials;
}

History historyOf(const DataSet& dataSet, double scale, QStringList& doubts) {
    const Rows rows(dataSet);
    const Role counting = countingRole(rows);
    const bool isGrouped = counting != Role::Unused;
    const Role reading = growthReading(rows, isGrouped, doubts);
    if (rows.has(Role::Demands) || rows.has(Role::SurvivorTime) || rows.has(Role::Suspensions) ||
        rows.has(Role::Entry) || rows.has(Role::Kind) || rows.has(Role::Inspected) ||
        (rows.has(Role::Asset) && reading == Role::Cumulative) ||
        (!isGrouped && (reading == Role::Unused || reading == Role::Upper)))
        rows.failOnRoles(Tr::tr("Reliability growth needs the times between failures, their cumulative times, or the "
                                "number of failures in each period."));

    History history;
    double now = 0;
    double seen = 0;
    for (qsizetype row = 0; row < rows.size(); ++row) {
        if (rows.isBlank(row))
            continue;
        const double start = std::exchange(now, endOfRow(rows, row, reading, now));
        double count = rows.isCensored(row) ? 0 : isGrouped ? rows.required(counting, row) : 1;
        if (counting == Role::CumulativeFailures) {
            requireRising(rows, row, count, seen);
            count -= seen;
        }
        seen += count;
        if (isGrouped && now == start && count > 0)
            rows.fail(row, Tr::tr("The period has failures but no length. Give the time at which each period ends."));
        if (isGrouped ? now > start : count > 0)
            history.times.push_back(scale * now);
        if (isGrouped && now > start)
            history.counts.push_back(count);
    }
    constexpr double mostFailures = 1e7;
    if (seen > mostFailures)
        throw Error(Tr::tr("A growth model takes at most %1 failures.").arg(exactText(mostFailures)),
                    locationOf(dataSet));
    history.end = scale * now;
    if (reading == Role::Period && history.counts.size() > 1 &&
        history.times[0] > 5 * (history.times[1] - history.times[0]))
        doubts << Tr::tr("The first period is taken to run from 0 to %1. If the periods are only labels, leave their "
                         "column unused.")
                      .arg(roundedText(history.times[0] / scale));
    return history;
}

DataSet withCensoring(DataSet times, const DataSet& censoring) {
    QList<DataSet::Column> columns = censoring.columns;
    if (columns.size() > 1)
        columns.removeIf([](const DataSet::Column& column) { return !tellsFate(roleOf(column)); });
    if (columns.size() != 1)
        throw Error(Tr::tr("The censoring data must have one column of flags."), locationOf(censoring));
    DataSet::Column flags = columns.first();
    if (roleOf(flags) != Role::Failed && roleOf(flags) != Role::Kind && roleOf(flags) != Role::SurvivorTime)
        flags.role = roleKey(Role::Censored);
    if (tellsFate(roleOf(flags)) && rowCount(times) != flags.values.size()) {
        throw RowError(
            censoring, std::min(rowCount(times), flags.values.size()),
            Tr::tr("The lengths differ: there are %1 flags for the %2 times of “%3”. Each time needs one flag.")
                .arg(QString::number(flags.values.size()), QString::number(rowCount(times)), times.name));
    }
    for (qsizetype row = 0; row < flags.values.size() && !flags.holdsWords(); ++row) {
        if (const QString problem = cellProblem(roleOf(flags), flags.values.at(row)); !problem.isEmpty())
            throw RowError(censoring, row, problem);
    }
    times.columns << flags;
    return times;
}

void checkRows(const DataSet& dataSet) {
    try {
        QStringList doubts;
        switch (contentOf(dataSet)) {
        case Content::Lives: unsortedLives(dataSet, 1, {}); break;
        case Content::Log: describeLog(dataSet); break;
        case Content::ServiceRecord: describeServiceRecord(dataSet); break;
        case Content::Trials: trialsOf(dataSet); break;
        case Content::History: historyOf(dataSet, 1, doubts); break;
        }
    } catch (const RowError&) {
        throw;
    } catch (const Error&) {
        return; // A file of flags alone, say, is of use beside another.
    }
}

QString describe(const LifeSample& sample) {
    const QString units = exactText(sample.units());
    const QString failures = exactText(unitsOf(sample.failures));
    const QString survivors = exactText(unitsOf(sample.survivors));
    const QString late =
        sample.entries.empty() ? QString() : ' ' + Tr::tr("Entered late: %1.").arg(exactText(unitsOf(sample.entries)));
    if (sample.isRightCensored())
        return Tr::tr("Units: %1. Failed: %2. Censored: %3.").arg(units, failures, survivors) + late;
    return Tr::tr(
               "Units: %1. Failed at a known time: %2. Right-censored: %3. Left-censored: %4. Interval-censored: %5.")
               .arg(units, failures, survivors, exactText(unitsOf(sample.earlier)),
                    exactText(unitsOf(sample.between))) +
           late;
}

QString describe(const Trials& trials) {
    return Tr::tr("Demands: %1. Failed: %2.").arg(exactText(trials.demands), exactText(trials.failures));
}

QString describe(const History& history) {
    const QString failures = exactText(history.failures());
    const QString length = roundedText(history.end, 7);
    if (history.isGrouped())
        return Tr::tr("Failures: %1. Periods: %2. Length of the test: %3.")
            .arg(failures, QString::number(history.times.size()), length);
    return Tr::tr("Failures: %1. Length of the test: %2. Failure-free at its end: %3.")
        .arg(failures, length, roundedText(history.end - history.startOf(history.times.size()), 7));
}

QString describe(const DataSet& dataSet) {
    QStringList doubts;
    switch (contentOf(dataSet)) {
    case Content::Lives:
        return hasRole(dataSet, Role::RestoredAt) ? describeLog(dataSet) : describe(lifeSampleOf(dataSet));
    case Content::Log: return describeLog(dataSet);
    case Content::ServiceRecord: return describeServiceRecord(dataSet);
    case Content::Trials: return describe(trialsOf(dataSet));
    case Content::History: return describe(historyOf(dataSet, 1, doubts));
    }
    return {};
}

} // namespace nines::estimation
