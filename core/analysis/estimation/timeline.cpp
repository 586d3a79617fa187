#include "core/analysis/estimation/timeline.h"

#include "core/support/dates.h"
#include "core/support/numbers.h"

#include <algorithm>
#include <cmath>

namespace nines::estimation {

double Timeline::scaleOf(const Rows& rows) const {
    if (!rows.has(Role::FailedAt))
        rows.failOnRoles(
            Tr::tr("No column is known to hold the dates of the failures, which is the role “failed-at”."));
    const DataSet::Column& failures = *rows.column(Role::FailedAt);
    for (const Role role : {Role::FailedAt, Role::RestoredAt, Role::InstalledAt, Role::RemovedAt}) {
        const DataSet::Column* column = rows.column(role);
        if (column && column->holdsWords()) {
            throw Error(Tr::tr("Column “%1” could not be read as dates. Import it again with the order of its days and "
                               "months (--dates dmy or --dates mdy), or correct what the import reports.")
                            .arg(column->title),
                        locationOf(rows.dataSet()));
        }
        const auto isFilled = [](double value) { return !std::isnan(value); };
        if (column && column->holdsDates() != failures.holdsDates() && std::ranges::any_of(column->values, isFilled))
            rows.failOnRoles(
                Tr::tr("Of the columns “%1” and “%2”, only one holds dates.").arg(failures.title, column->title));
    }
    constexpr double elevenDigits = 1e10;
    if (!failures.holdsDates() && !secondsInTitle(failures.title) &&
        std::ranges::any_of(failures.values, [](double value) { return value >= elevenDigits; }))
        throw Error(Tr::tr("The numbers in column “%1” look like dates, but of no known form. Write them as in "
                           "2025-12-31 18:30, or add their unit to the title, as in “(s)”.")
                        .arg(failures.title),
                    locationOf(rows.dataSet()));
    return failures.holdsDates() ? perSecond : perNumber;
}

std::optional<double> Timeline::endOf(const Rows& rows) const {
    if (until.trimmed().isEmpty())
        return std::nullopt;
    return located({.description = Tr::tr("the end of the observation (--until)")}, [&] {
        const DataSet::Column& failures = *rows.column(Role::FailedAt);
        if (failures.holdsDates())
            return requireInstant(until.trimmed(), requireTimeZone(failures.timeZone));
        if (const std::optional<double> number = parseNumber(until.trimmed()))
            return rows.scale(Role::FailedAt) * *number;
        throw Error(Tr::tr("“%1” must be a number, like those of column “%2”.").arg(until, failures.title));
    });
}

} // namespace nines::estimation
