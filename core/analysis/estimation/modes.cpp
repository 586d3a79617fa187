#include "core/analysis/estimation/modes.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace nines::estimation {
namespace {

/// The first row of each different value.
QList<qsizetype> firstRows(const DataSet::Column& column) {
    QList<qsizetype> rows;
    QSet<double> seen;
    for (qsizetype row = 0; row < column.values.size(); ++row) {
        if (const double value = column.values[row]; !std::isnan(value) && !seen.contains(value)) {
            seen << value;
            rows << row;
        }
    }
    return rows;
}

} // namespace

ModeChoice::ModeChoice(const Rows& rows, const QStringList& names) : m_column(rows.column(Role::Mode)) {
    if (names.isEmpty())
        return;
    if (!m_column)
        rows.failOnRoles(Tr::tr("A failure mode is chosen, but no column has the role “mode”."));
    const QList<qsizetype> candidates = firstRows(*m_column);
    for (const QString& name : names) {
        const auto found = std::ranges::find_if(candidates, [&](qsizetype row) {
            return cellText(*m_column, row).compare(name.simplified(), Qt::CaseInsensitive) == 0;
        });
        constexpr qsizetype mostNamed = 30;
        if (found == candidates.end())
            throw Error(Tr::tr("Column “%1” has no failure mode “%2”. It has: %3.")
                            .arg(m_column->title, name, modesOf(rows.dataSet()).mid(0, mostNamed).join(", ")),
                        locationOf(rows.dataSet()));
        m_chosen << m_column->values[*found];
    }
}

bool speaksOfPlanning(const QString& text) {
    static const QRegularExpression planning(
        "planned|scheduled|preventive|preventiv[ao]|programmat|cancell?ed|annullat",
        QRegularExpression::CaseInsensitiveOption);
    return text.contains(planning);
}

QStringList modesOf(const DataSet& dataSet) {
    const auto column = std::ranges::find(dataSet.columns, Role::Mode, roleOf);
    if (column == dataSet.columns.end())
        return {};
    const Fates fates(*column, Role::Mode);
    const bool isLog = hasRole(dataSet, Role::FailedAt) && !hasRole(dataSet, Role::InstalledAt);
    QStringList modes;
    for (const qsizetype row : firstRows(*column)) {
        if (isLog || fates.at(row) == Fate::Failed)
            modes << cellText(*column, row);
    }
    return modes;
}

} // namespace nines::estimation
