#pragma once

#include "core/analysis/design/sweep.h"
#include "core/analysis/short_table.h"

namespace nines::design {

/// A row of a table along a parameter.
struct SweepRow {
    double x = 0; ///< the value of the parameter
    bool isNominal = false;
    bool isCritical = false;
    bool isOptimum = false;

    /// Adds it to a short table, marked as what it is.
    Table::Row& addTo(Table& table, const ParameterAxis& axis) const;
};

/// The values of the parameter that `option::at` lists, in its order.
std::vector<double> listedValues(const Probe& probe, const Properties& settings, const ParameterAxis& axis);

/// Those of the curve, and any more between its ends and the listed values that lie beyond them.
std::vector<double> criticalValues(const Probe& probe, const Sweep& sweep, const std::vector<double>& listed);

/// The rows of a short table: the listed values, or those of the grid if its size was asked for, or else round ones
/// within it; and among them the nominal value and the critical ones.
std::vector<SweepRow> shortRows(const Probe& probe, const Properties& settings, const ParameterAxis& axis,
                                const std::vector<double>& grid, const std::vector<double>& critical);

/// The first columns of a short table: the axis, and its inverse if that means something.
std::vector<Table::Column> parameterColumns(const ParameterAxis& axis);

/// The table for scripts, with the short one as its `brief`.
Table sweepTable(const Probe& probe, const Sweep& sweep, const MeasureAxis& measure, const Properties& settings);

/// The samples with the crossings among them, flagged.
std::vector<std::pair<Sample, bool>> pointsOf(const Sweep& sweep);

} // namespace nines::design
