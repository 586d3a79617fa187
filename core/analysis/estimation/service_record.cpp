#include "core/analysis/estimation/service_record.h"

#include "core/support/estimate.h"

#include <algorithm>
#include <cmath>

namespace nines::estimation {
namespace {

bool hasNoDates(const Rows& rows, qsizetype row) {
    return std::isnan(rows.cell(Role::InstalledAt, row)) && std::isnan(rows.cell(Role::FailedAt, row));
}

/// Checks the row, and gives NaN for a unit that is still in service.
double endOfService(const Rows& rows, qsizetype row) {
    const double failure =
        rows.fate(row) == Fate::Failed ? rows.required(Role::FailedAt, row) : rows.cell(Role::FailedAt, row);
    const double removal = rows.cell(Role::RemovedAt, row);
    if (removal < failure || removal < rows.cell(Role::InstalledAt, row))
        rows.fail(row, Tr::tr("The unit is removed before it is installed or fails. Correct one of the dates."));
    const double end = std::fmin(failure, removal);
    if (end < rows.required(Role::InstalledAt, row))
        rows.fail(row, Tr::tr("The unit fails before it is installed. Correct one of the dates."));
    return end;
}

} // namespace

DataSet livesInService(const DataSet& record, const Timeline& timeline) {
    const Rows rows(record);
    const double scale = timeline.scaleOf(rows);
    const double until = timeline.endOf(rows).value_or(infinity);
    if (rows.has(Role::RestoredAt) || rows.has(Role::Kind))
        rows.failOnRoles(Tr::tr("Dates of installation go with neither dates of restoration nor kinds of censoring."));
    const QList<double> empty(rows.size(), std::nan(""));
    DataSet::Column lives{Tr::tr("Time"), roleKey(Role::Time), empty};
    DataSet::Column flags{Tr::tr("Censored"), roleKey(Role::Censored), empty};
    for (qsizetype row = 0; row < rows.size(); ++row) {
        if (hasNoDates(rows, row))
            continue;
        const double end = endOfService(rows, row);
        if (std::isnan(end) && std::isinf(until))
            rows.fail(row, Tr::tr("The unit has not failed, so its life runs to the end of the observation. Give that "
                                  "date, as in --until 2025-12-31."));
        lives.values[row] = scale * std::max(std::fmin(end, until) - rows.cell(Role::InstalledAt, row), 0.0);
        flags.values[row] = rows.isCensored(row) || !(rows.cell(Role::FailedAt, row) <= until) ? 1 : 0;
    }
    DataSet result = record;
    result.columns.removeIf(
        [](const DataSet::Column& column) { return roleOf(column) != Role::Mode && roleOf(column) != Role::Count; });
    result.columns << lives << flags;
    return result;
}

QString describeServiceRecord(const DataSet& record) {
    const Rows rows(record);
    Timeline().scaleOf(rows);
    qsizetype units = 0;
    qsizetype inService = 0;
    for (qsizetype row = 0; row < rows.size(); ++row) {
        if (hasNoDates(rows, row))
            continue;
        ++units;
        inService += std::isnan(endOfService(rows, row)) ? 1 : 0;
    }
    return Tr::tr("Rows: %1. Still in service: %2.").arg(units).arg(inService);
}

} // namespace nines::estimation
