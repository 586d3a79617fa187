#include "core/analysis/estimation/rows.h"

#include "core/analysis/estimation/questions.h"
#include "core/support/numbers.h"

#include <algorithm>
#include <cmath>

namespace nines::estimation {

Rows::Rows(const DataSet& dataSet) : m_dataSet(dataSet), m_size(rowCount(dataSet)) {
    for (const DataSet::Column& column : dataSet.columns) {
        if (!findRole(column.role))
            failOnRoles(Tr::tr("Column “%1” has the role “%2”, which does not exist.").arg(column.title, column.role));
        const Role role = roleOf(column);
        if (role == Role::Unused)
            continue;
        for (const DataSet::Column* other : m_columns) {
            if (other && areRivals(roleOf(*other), role))
                failOnRoles(
                    Tr::tr("Only one of the columns “%1” and “%2” can be used.").arg(other->title, column.title));
        }
        m_columns.at(std::size_t(role)) = &column;
        m_scales.at(std::size_t(role)) = scaleToCommonUnit(dataSet, column);
        if (isRowTime(role))
            m_timeRole = role;
        if (tellsFate(role)) {
            m_flagColumn = &column;
            m_flags.emplace(column, role);
        }
        checkCells(column);
    }
    requireNoQuestion(dataSet, false);
    // Each row of an outage log is a failure, whatever its mode.
    if (has(Role::Mode) && (!has(Role::FailedAt) || has(Role::InstalledAt)))
        m_modes.emplace(*column(Role::Mode), Role::Mode);
}

void Rows::checkCells(const DataSet::Column& column) const {
    const Role role = roleOf(column);
    if (column.holdsDates() && (needsNumbers(role) || tellsFate(role)))
        failOnRoles(Tr::tr("Column “%1” holds dates, which are no lengths of time and no counts.").arg(column.title));
    for (qsizetype row = 0; row < column.values.size(); ++row) {
        if (const QString problem = column.holdsWords() ? QString() : cellProblem(role, column.values[row]);
            !problem.isEmpty())
            fail(row, Tr::tr("%1 Correct it in column “%2”.").arg(problem, column.title));
        if (column.holdsWords() && needsNumbers(role) && !std::isnan(column.values[row]) &&
            !parseNumber(cellText(column, row)))
            fail(row, Tr::tr("“%1” in column “%2” is not a number. Correct it, or remove the row.")
                          .arg(cellText(column, row), column.title));
        if (tellsFate(role) && m_flags->at(row) == Fate::Unreadable)
            fail(row, Tr::tr("“%1” in column “%2” tells no fate. Write “failed”, “censored”, “left” or “interval”, or "
                             "give the column the role “mode”.")
                          .arg(cellText(column, row), column.title));
    }
    if (column.holdsWords() && needsNumbers(role))
        failOnRoles(
            Tr::tr("Column “%1” holds text. Import the table again, with only numbers in it.").arg(column.title));
}

bool Rows::isBlank(qsizetype row) const {
    for (std::size_t i = 0; i < roleCount; ++i) {
        const auto role = Role(i);
        if (m_columns[i] && (needsNumbers(role) || tellsFate(role)) && role != Role::SurvivorTime &&
            !std::isnan(cell(role, row)))
            return false;
    }
    return true;
}

double Rows::cell(Role role, qsizetype row) const {
    return has(role) ? scale(role) * cellAt(*column(role), row) : std::numeric_limits<double>::quiet_NaN();
}

double Rows::required(Role role, qsizetype row) const {
    const double value = cell(role, row);
    if (std::isnan(value))
        fail(row, Tr::tr("Column “%1” has no value here. Fill it in, or remove the row.").arg(column(role)->title));
    return value;
}

Fate Rows::fate(qsizetype row) const {
    const Fate byMode = m_modes ? m_modes->at(row) : Fate::Failed;
    if (!m_flags) {
        if (byMode != Fate::Unknown)
            return byMode == Fate::Survived ? byMode : Fate::Unknown;
        // No mode is no failure, unless another column can tell.
        const bool isToldElsewhere =
            has(Role::Lower) || has(Role::Failures) || has(Role::SurvivorTime) || has(Role::InstalledAt);
        return isToldElsewhere ? Fate::Unknown : Fate::Survived;
    }
    const Fate flagged = m_flags->at(row);
    if (flagged == Fate::Unknown && !(has(Role::Lower) && m_flagColumn->holdsWords()))
        required(roleOf(*m_flagColumn), row);
    if (flagged == Fate::Failed && byMode == Fate::Survived) {
        const QString mode = cellText(*column(Role::Mode), row);
        if (mode.contains("censor", Qt::CaseInsensitive) || mode.contains("suspended", Qt::CaseInsensitive))
            fail(row,
                 Tr::tr("Column “%1” says that the unit failed, but column “%2” says “%3”. Correct one of them, or "
                        "leave it unused.")
                     .arg(m_flagColumn->title, column(Role::Mode)->title, mode));
    }
    return flagged;
}

void Rows::failOnRoles(const QString& cause) const {
    throw Error(
        cause + ' ' +
            Tr::tr("Choose each column's role above it, or name it as in --column Hours=time, or list all roles "
                   "in order with --columns."),
        locationOf(m_dataSet));
}

} // namespace nines::estimation
