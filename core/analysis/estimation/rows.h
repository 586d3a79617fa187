#pragma once

#include "core/analysis/estimation/fates.h"

#include <array>

namespace nines::estimation {

/// The rows of a data set, read by role. Every error names the row and the column.
class Rows {
public:
    /// Checks each cell, that no question is open, and that no two columns compete for a role.
    explicit Rows(const DataSet& dataSet);

    qsizetype size() const { return m_size; }
    bool has(Role role) const { return column(role) != nullptr; }
    const DataSet::Column* column(Role role) const { return m_columns[std::size_t(role)]; }
    /// Of the column that gives each row its time; `Unused` where there is none.
    Role timeRole() const { return m_timeRole; }
    bool hasFlag() const { return m_flags.has_value(); }
    const DataSet& dataSet() const { return m_dataSet; }

    /// Whether nothing in the row is a time, a count or a flag. A column of survivors is a list of its own.
    bool isBlank(qsizetype row) const;
    /// The factor that `cell` applies, so that times whose titles name different units are read in one.
    double scale(Role role) const { return m_scales[std::size_t(role)]; }
    /// NaN where the cell is empty or there is no such column.
    double cell(Role role, qsizetype row) const;
    /// The cell must be filled.
    double required(Role role, qsizetype row) const;
    /// The number of units that the row stands for.
    double count(qsizetype row) const { return has(Role::Count) ? required(Role::Count, row) : 1; }
    /// By the flag, or else by the failure mode. `Unknown` where neither tells.
    Fate fate(qsizetype row) const;
    bool isCensored(qsizetype row) const { return fate(row) == Fate::Survived; }

    [[noreturn]] void fail(qsizetype row, const QString& cause) const { throw RowError(m_dataSet, row, cause); }
    /// Adds how the roles are changed.
    [[noreturn]] void failOnRoles(const QString& cause) const;

private:
    void checkCells(const DataSet::Column& column) const;

    const DataSet& m_dataSet;
    qsizetype m_size;
    std::array<const DataSet::Column*, roleCount> m_columns{};
    std::array<double, roleCount> m_scales{};
    Role m_timeRole = Role::Unused;
    const DataSet::Column* m_flagColumn = nullptr;
    std::optional<Fates> m_flags;
    std::optional<Fates> m_modes;
};

} // namespace nines::estimation
