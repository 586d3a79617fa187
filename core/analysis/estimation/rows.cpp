#include "core/analysis/estimation/rows.h"

#include <cmath>

namespace nines::estimation {
namespace {

bool compete(Role a, Role b) {
    return a == b || (isFlag(a) && isFlag(b)) || (isRowTime(a) && isRowTime(b));
}

} // namespace

Rows::Rows(const DataSet& dataSet) : m_dataSet(dataSet), m_size(rowCount(dataSet)) {
    for (const DataSet::Column& column : dataSet.columns) {
        if (!findRole(column.role))
            failOnRoles(Tr::tr("Column “%1” has the role “%2”, which does not exist.").arg(column.title, column.role));
        const Role role = roleOf(column);
        if (role == Role::Unused)
            continue;
        for (const DataSet::Column* other : m_columns) {
            if (other && compete(roleOf(*other), role))
                failOnRoles(
                    Tr::tr("Only one of the columns “%1” and “%2” can be used.").arg(other->title, column.title));
        }
        m_columns.at(std::size_t(role)) = &column;
        if (isRowTime(role))
            m_timeRole = role;
        for (qsizetype row = 0; row < column.values.size(); ++row) {
            if (const QString problem = cellProblem(role, column.values[row]); !problem.isEmpty())
                fail(row, Tr::tr("%1 Correct it in column “%2”.").arg(problem, column.title));
        }
    }
    if (const DataSet::Column* flag = column(Role::UnknownFlag)) {
        throw Error(Tr::tr("Column “%1” holds flags, but its name does not tell whether 1 means censored or failed. "
                           "Choose above the column, or pass --flag censored or --flag failed.")
                        .arg(flag->title),
                    locationOf(dataSet));
    }
}

bool Rows::isBlank(qsizetype row) const {
    return std::ranges::all_of(m_columns, [&](const DataSet::Column* used) {
        return !used || used == column(Role::SurvivorTime) || std::isnan(cellAt(*used, row));
    });
}

double Rows::cell(Role role, qsizetype row) const {
    return has(role) ? cellAt(*column(role), row) : std::numeric_limits<double>::quiet_NaN();
}

double Rows::required(Role role, qsizetype row) const {
    const double value = cell(role, row);
    if (std::isnan(value))
        fail(row, Tr::tr("Column “%1” has no value here. Fill it in, or remove the row.").arg(column(role)->title));
    return value;
}

bool Rows::isCensored(qsizetype row) const {
    if (has(Role::Censored))
        return required(Role::Censored, row) == 1;
    return has(Role::Failed) && required(Role::Failed, row) == 0;
}

void Rows::failOnRoles(const QString& cause) const {
    throw Error(cause + ' ' +
                    Tr::tr("Choose each column's role above it, or list the roles in order with --columns, "
                           "as in --columns unused,time,censored."),
                locationOf(m_dataSet));
}

} // namespace nines::estimation
