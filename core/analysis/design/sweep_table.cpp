#include "core/analysis/design/sweep_table.h"

#include "core/presentation/cells.h"
#include "core/support/numbers.h"

#include <algorithm>
#include <cmath>

namespace nines::design {
namespace {

bool isSameValue(double first, double second) {
    return std::abs(first - second) <= 1e-12 * std::abs(first);
}

std::vector<double> roundValues(const Probe& probe, const ParameterAxis& axis, const std::vector<double>& grid,
                                bool isLogarithmic, int fewest) {
    if (probe.isWhole() && std::ssize(grid) <= mostShortRows)
        return grid;
    const auto [low, high] = std::minmax({axis.plotted(grid.front()), axis.plotted(grid.back())});
    std::vector<double> values = axis.quantity().round(low, high, isLogarithmic, fewest);
    for (double& value : values)
        value = probe.isWhole() ? std::round(axis.plotted(value)) : axis.plotted(value);
    return values;
}

std::vector<SweepRow> merged(const std::vector<double>& values, double nominal, const std::vector<double>& critical) {
    std::vector<SweepRow> all{{.x = nominal, .isNominal = true}};
    for (const double x : critical)
        all.push_back({.x = x, .isCritical = true});
    for (const double x : values)
        all.push_back({.x = x});
    std::ranges::stable_sort(all, {}, &SweepRow::x);
    std::vector<SweepRow> rows;
    for (const SweepRow& row : all) {
        if (rows.empty() || !isSameValue(rows.back().x, row.x))
            rows.push_back(row);
        else if (row.isNominal || row.isCritical)
            rows.back() = {row.x, row.isNominal || rows.back().isNominal, row.isCritical || rows.back().isCritical};
    }
    return rows;
}

/// Adds the optimum to rows that run either way, or marks the row that it falls on.
void addOptimumRow(std::vector<SweepRow>& rows, std::vector<std::pair<Sample, bool>>& points, const Optimum& optimum) {
    const double x = optimum.place.value;
    const bool falls = rows.size() > 1 && rows.back().x < rows.front().x;
    const auto next = std::ranges::find_if(rows, [&](const SweepRow& row) { return falls ? row.x <= x : row.x >= x; });
    if (next != rows.end() && next->x == x) {
        next->isOptimum = true;
        return;
    }
    points.insert(points.begin() + (next - rows.begin()), {Sample{x, optimum.measure}, false});
    rows.insert(next, {.x = x, .isOptimum = true});
}

class SweepTables {
public:
    SweepTables(const Probe& probe, const Sweep& sweep, const MeasureAxis& measure, const Properties& settings)
        : m_probe(probe), m_sweep(sweep), m_measure(measure), m_project(probe.scope().project()),
          m_further(NamedMeasure::listOf(option::also, settings)),
          m_title(Label::format(Tr::tr("Sensitivity to %1"), {Label::symbol(probe.parameter())})) {}

    Table forScripts(const std::vector<std::pair<Sample, bool>>& points) const {
        const ParameterAxis& axis = m_sweep.axis;
        Table table{.title = m_title,
                    .columns = {Table::Column{(axis.isInverted() ? axis.inverse() : axis).title()},
                                Table::Column{Label::expression(m_probe.goal().measure().text())}}};
        if (axis.isInverted())
            table.columns.push_back({axis.title()});
        if (m_measure.isConverted())
            table.columns.push_back({m_measure.title()});
        for (const NamedMeasure& further : m_further)
            table.columns.push_back({further.scriptTitle()});
        addHalfWidthColumn(table);
        for (const auto& [point, isCritical] : points) {
            Table::Row& row = table.add({point.x, valueCell(point.y)});
            row.highlighted = isCritical;
            if (axis.isInverted())
                row.cells.emplace_back(1 / point.x);
            if (m_measure.isConverted())
                row.cells.push_back(m_measure.cell(point.y));
            addFurther(row, point.x);
            addHalfWidth(row, point.y);
        }
        return table;
    }

    Table forPeople(const std::vector<SweepRow>& rows, const std::vector<std::pair<Sample, bool>>& points) const {
        const Goal& goal = m_probe.goal();
        const NamedMeasure own{.expression = goal.measure()};
        const bool addsView = m_measure.isConverted() && !m_measure.isDowntime();
        const bool addsDowntime = showsDowntime();
        Table table{.title = m_title, .columns = parameterColumns(m_sweep.axis)};
        for (const NamedMeasure& further : m_further)
            table.columns.push_back(further.column(m_project));
        table.columns.push_back(own.column(m_project));
        if (!m_measure.isConverted())
            table.columns.back().role = Table::Column::Role::Vertical;
        addHalfWidthColumn(table);
        if (addsView)
            table.columns.push_back(
                {.title = m_measure.title(), .role = Table::Column::Role::Vertical, .fewestDigits = 3});
        if (addsDowntime)
            table.columns.push_back(m_measure.downtimeColumn());
        for (std::size_t i = 0; i < rows.size(); ++i) {
            const Estimate& value = points[i].first.y;
            Table::Row& row = rows[i].addTo(table, m_sweep.axis);
            addFurther(row, rows[i].x);
            row.cells.push_back(valueCell(value));
            addHalfWidth(row, value);
            if (addsView)
                row.cells.push_back(m_measure.cell(value));
            if (addsDowntime)
                row.cells.emplace_back(goal.toUpDown(value).down * goal.year());
        }
        const QString pattern = std::ranges::any_of(rows, &SweepRow::isCritical)
                                    ? Tr::tr("%1 at chosen values of %2. The bold row is where it reaches the target.")
                                    : Tr::tr("%1 at chosen values of %2.");
        table.caption = Label::format(pattern, {AxisTitle::of(own.heading(m_project)).name, m_sweep.axis.symbol()});
        return table;
    }

private:
    void addFurther(Table::Row& row, double x) const {
        m_probe.scope().job().checkpoint();
        for (const NamedMeasure& further : m_further)
            row.cells.push_back(
                valueCell(further.at(m_probe.scope().with(m_probe.parameter(), x), m_probe.goal().measurer())));
    }

    void addHalfWidthColumn(Table& table) const {
        if (m_probe.goal().isSimulated())
            table.columns.push_back(m_probe.goal().measurer().halfWidthColumn());
    }

    void addHalfWidth(Table::Row& row, const Estimate& value) const {
        if (m_probe.goal().isSimulated())
            row.cells.emplace_back(value.error);
    }

    /// A steady-state availability is followed by its downtime, unless that is there already.
    bool showsDowntime() const {
        const Expression& own = m_probe.goal().measure();
        const auto isThatDowntime = [&](const Expression& measure) {
            return measure.kind() == Expression::Kind::Call && measure.function().form == Function::Form::Downtime &&
                   measure.operand(0).name() == own.operand(0).name();
        };
        return m_probe.goal().isAvailability() && (own.operands().size() == 1 || m_measure.isDowntime()) &&
               !isThatDowntime(own) && std::ranges::none_of(m_further, isThatDowntime, &NamedMeasure::expression);
    }

    const Probe& m_probe;
    const Sweep& m_sweep;
    const MeasureAxis& m_measure;
    const Project& m_project;
    std::vector<NamedMeasure> m_further;
    Label m_title;
};

} // namespace

Table::Row& SweepRow::addTo(Table& table, const ParameterAxis& axis) const {
    Table::Row& row = table.add({axis.plotted(x)});
    if (axis.hasMeaningfulInverse() || axis.isInverted())
        row.cells.emplace_back(axis.inverse().plotted(x));
    row.highlighted = isCritical;
    if (isNominal || isCritical)
        row.note = !isCritical ? Tr::tr("nominal") : isNominal ? Tr::tr("nominal and critical") : Tr::tr("critical");
    if (isOptimum)
        row.note += (row.note.isEmpty() ? "" : ", ") + Tr::tr("optimum");
    return row;
}

std::vector<double> listedValues(const Probe& probe, const Properties& settings, const ParameterAxis& axis) {
    std::vector<double> values = listedRows(probe.scope(), settings, axis.quantity());
    for (double& value : values) {
        value = axis.plotted(value);
        if (!std::isfinite(value))
            throw Error(Tr::tr("A value of 0 has no inverse."), {Tr::tr(option::at.label)});
    }
    return values;
}

std::vector<double> criticalValues(const Probe& probe, const Sweep& sweep, const std::vector<double>& listed) {
    std::vector<Crossing> crossings = sweep.crossings;
    for (const bool isBelow : {true, false}) {
        std::vector<Sample> beyond{isBelow ? sweep.samples.front() : sweep.samples.back()};
        for (const double x : listed) {
            if (probe.goal().target() && (isBelow ? x < beyond.front().x : x > beyond.front().x))
                beyond.push_back({x, probe.at(x)});
        }
        std::ranges::sort(beyond, {}, &Sample::x);
        for (const Crossing& crossing : crossingsAmong(probe, beyond))
            crossings.push_back(crossing);
    }
    std::vector<double> values;
    for (const Crossing& crossing : crossings)
        values.push_back(crossing.value.value);
    return values;
}

std::vector<SweepRow> shortRows(const Probe& probe, const Properties& settings, const ParameterAxis& axis,
                                const std::vector<double>& grid, const std::vector<double>& critical) {
    const std::vector<double> listed = listedValues(probe, settings, axis);
    const double nominal = probe.nominal();
    std::vector<SweepRow> rows = merged(listed.empty() ? grid : listed, nominal, critical);
    const bool keepsRows = !listed.empty() || settings.has(sweepPoints) || probe.goal().isSimulated();
    for (int fewest = fewestShortRows; !keepsRows && fewest > 4; --fewest) {
        rows = merged(roundValues(probe, axis, grid, settings.flag(logarithmic), fewest), nominal, critical);
        if (std::ssize(rows) <= mostShortRows)
            break;
    }
    // They run the way of the list, or else from the nominal value towards the critical one.
    const bool falls = listed.size() > 1   ? listed.back() < listed.front()
                       : !critical.empty() ? std::ranges::max(critical) < nominal
                                           : axis.isInverted();
    if (falls)
        std::ranges::reverse(rows);
    return rows;
}

std::vector<Table::Column> parameterColumns(const ParameterAxis& axis) {
    std::vector<Table::Column> columns{
        {.title = axis.heading(), .role = Table::Column::Role::Horizontal, .fewestDigits = 3, .isChosen = true}};
    if (const ParameterAxis inverse = axis.inverse(); axis.hasMeaningfulInverse() || axis.isInverted())
        columns.push_back({.title = inverse.heading(),
                           .fewestDigits = 3,
                           .isChosen = inverse.quantity().dimension() == Dimension::Time});
    return columns;
}

Table sweepTable(const Probe& probe, const Sweep& sweep, const MeasureAxis& measure, const Properties& settings) {
    const std::vector<double> listed = listedValues(probe, settings, sweep.axis);
    std::vector<double> grid;
    for (const Sample& sample : sweep.samples)
        grid.push_back(sample.x);
    const std::vector<std::pair<Sample, bool>> all = pointsOf(sweep);
    std::vector<SweepRow> rows;
    std::vector<std::pair<Sample, bool>> chosen;
    for (const SweepRow& row : shortRows(probe, settings, sweep.axis, grid, criticalValues(probe, sweep, listed))) {
        const auto known = std::ranges::lower_bound(all, row.x, {}, [](const auto& point) { return point.first.x; });
        const bool isKnown = known != all.end() && known->first.x == row.x;
        // The models may refuse a round value, which nobody asked for.
        const std::optional<Estimate> value = isKnown          ? known->first.y
                                              : listed.empty() ? probe.tryAt(row.x)
                                                               : probe.at(row.x);
        if (value) {
            rows.push_back(row);
            chosen.emplace_back(Sample{row.x, *value}, row.isCritical);
        }
    }
    const SweepTables tables(probe, sweep, measure, settings);
    Table table = tables.forScripts(listed.empty() ? all : chosen);
    if (sweep.optimum)
        addOptimumRow(rows, chosen, *sweep.optimum);
    table.brief = std::make_shared<const Table>(tables.forPeople(rows, chosen));
    return table;
}

std::vector<std::pair<Sample, bool>> pointsOf(const Sweep& sweep) {
    std::vector<std::pair<Sample, bool>> points;
    for (const Sample& sample : sweep.samples)
        points.emplace_back(sample, false);
    for (const Crossing& crossing : sweep.crossings) {
        const double x = crossing.value.value;
        const auto position = std::ranges::lower_bound(points, x, {}, [](const auto& point) { return point.first.x; });
        if (position != points.end() && position->first.x == x)
            position->second = true;
        else
            points.insert(position, {{x, crossing.measure}, true});
    }
    return points;
}

} // namespace nines::design
