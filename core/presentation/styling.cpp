#include "core/presentation/styling.h"

#include "core/presentation/axis_unit.h"
#include "core/presentation/cells.h"
#include "core/presentation/figure_styling.h"
#include "core/presentation/measure_words.h"
#include "core/presentation/style.h"
#include "core/support/numbers.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>
#include <utility>

namespace nines {
namespace {

/// Turns the texts of an analysis into those of a reader.
struct Wordsmith {
    QString timeUnit;

    Label text(const Label& label) const { return withNumbersTypeset(withMeasuresInWords(label, timeUnit)); }

    /// A heading that is one measure gains its unit.
    Label heading(const Label& label) const {
        const Label worded = withMeasuresInWords(label, timeUnit);
        if (worded == label)
            return label;
        const QString plain = label.plain();
        if (const QString perYear = " (" + timeUnit + "/y)"; plain.endsWith(perYear))
            return measureHeading(plain.chopped(perYear.size()), timeUnit);
        return worded == measureInWords(plain, timeUnit) ? measureHeading(plain, timeUnit) : worded;
    }

    void reword(Figure& figure) const {
        figure.x.title = heading(figure.x.title);
        figure.y.title = heading(figure.y.title);
        if (figure.map)
            figure.map->scale.title = heading(figure.map->scale.title);
        for (Series& series : figure.series)
            series.name = text(series.name);
        for (Label* label : {&figure.title, &figure.subtitle, &figure.caption})
            *label = text(*label);
        for (Axis* axis : {&figure.x, &figure.y}) {
            for (Axis::Tick& tick : axis->ticks)
                tick.label = text(tick.label);
        }
    }

    /// A cell that is one number is a name, such as that of a state.
    void reword(Cell& cell) const {
        auto* label = std::get_if<Label>(&cell);
        const QString plain = label ? label->plain() : QString();
        const auto mayMatter = [](QChar c) { return c == '(' || c == '.' || c == '-'; };
        if (std::ranges::any_of(plain, mayMatter) && !parseNumber(plain))
            *label = text(*label);
    }
};

/// The least and the greatest size among the finite numbers of a column, leaving 0 out.
std::pair<double, double> sizesIn(const Table& table, std::size_t column) {
    std::pair<double, double> sizes{infinity, 0};
    for (const Table::Row& row : table.rows) {
        const Cell& cell = cellAt(row, column);
        const auto* probability = std::get_if<Probability>(&cell);
        const double size = !isNumber(cell) ? 0 : std::abs(probability ? probability->value : std::get<double>(cell));
        if (size > 0 && size < infinity)
            sizes = {std::min(sizes.first, size), std::max(sizes.second, size)};
    }
    return sizes;
}

void convertColumn(Table& table, std::size_t column, const AxisUnit& own, const AxisUnit& wanted) {
    for (Table::Row& row : table.rows) {
        if (auto* value = column < row.cells.size() ? std::get_if<double>(&row.cells[column]) : nullptr)
            *value = own.convert(*value, wanted);
    }
}

/// "x" or "y" for a column that goes with that axis of the main figure.
QString axisOfColumn(const Table::Column& column, const Figure* figure) {
    using Role = Table::Column::Role;
    const bool mayMatch = figure && !column.title.isEmpty() && column.role == Role::None;
    if (column.role == Role::Horizontal || (mayMatch && column.title == figure->x.title))
        return "x";
    return column.role == Role::Vertical || (mayMatch && column.title == figure->y.title) ? "y" : "";
}

void styleColumn(Table& table, std::size_t index, const StyleSettings& style, const Figure* figure) {
    Table::Column& column = table.columns[index];
    const QString axis = axisOfColumn(column, figure);
    const std::optional<AxisUnit> duration =
        AxisUnit::named(std::exchange(column.format, {}).value_or(NumberFormat()).timeUnit);
    AxisTitle title = duration ? AxisTitle{column.title, *duration} : AxisTitle::of(column.title);
    const QString ownName = style.value(QString("column-%1-name").arg(index + 1));
    const bool takesLabel = axis == u"x" || (figure && AxisTitle::of(figure->y.title).name == title.name);
    const AxisTitle typed = AxisTitle::of(labelOfTyped(ownName.isEmpty() ? style.value(axis + "-label") : ownName));
    const auto [least, most] = sizesIn(table, index);

    AxisUnit wanted = AxisUnit::named(style.value(axis + "-unit")).value_or(typed.unit);
    if (!ownName.isEmpty() && !typed.unit.name.isEmpty())
        wanted = typed.unit;
    const bool converts =
        !wanted.name.isEmpty() && wanted.kind == title.unit.kind && (!title.unit.name.isEmpty() || most <= 1);
    const bool isPercent = converts && wanted.name == u"%" && title.unit.name.isEmpty();
    if (converts && !isPercent)
        convertColumn(table, index, title.unit, wanted);
    if (converts)
        title.unit = wanted;
    if (!typed.name.isEmpty() && (takesLabel || !ownName.isEmpty()))
        title.name = title.unit.name.isEmpty() ? typed.label() : typed.name;
    // Nobody says 0.002778 h.
    const bool isAwkward =
        duration || (column.isChosen ? least < 1 - 1e-9 && (least < most / 20 || most <= 2) : least < 0.1);
    if (!converts && title.unit.kind == AxisUnit::Kind::Time && !column.isMixed && isAwkward)
        column.format = NumberFormat{.timeUnit = std::exchange(title.unit, {}).name};
    column.title = withNumbersTypeset(title.label());

    const std::optional<double> digits = styleNumber(style.value("digits"));
    if (digits)
        column.digits = int(*digits);
    if (!column.isMixed)
        column.format = formatOfColumn(table, index, digits ? std::optional(column.digits) : std::nullopt);
    if (!column.format || !isPercent)
        return;
    column.format->isPercent = true;
    if (column.format->notation == NumberFormat::Notation::Scientific && most >= 0.01 && least >= 1e-6)
        column.format =
            NumberFormat{.digits = column.format->digits - int(std::floor(std::log10(least))), .isPercent = true};
}

Table styledTable(Table original, const StyleSettings& style, const Wordsmith& wordsmith, const Figure* figure) {
    if (original.source)
        return original;
    const auto source = std::make_shared<const Table>(std::move(original));
    Table table = source->brief ? *source->brief : *source;
    table.source = source;
    table.page = pageStyleOf(style);
    table.showsTitle = !style.contains("title") || !style.value("title").isEmpty();
    table.title = style.value("title").isEmpty() ? wordsmith.text(table.title) : labelOfTyped(style.value("title"));
    table.caption = wordsmith.text(table.caption.isEmpty() ? source->caption : table.caption);
    for (Table::Row& row : table.rows) {
        for (Cell& cell : row.cells)
            wordsmith.reword(cell);
    }
    for (std::size_t column = 0; column < table.columns.size(); ++column) {
        table.columns[column].title = wordsmith.heading(table.columns[column].title);
        styleColumn(table, column, style, figure);
    }
    return table;
}

/// Why a key finds nothing to style, if it names a figure, a table or a column that the outcome lacks.
QString missingPart(const Outcome& outcome, const QString& key) {
    static const QRegularExpression parts(R"(^(?:figure-(\d+)\.|table-(\d+)\.)?(?:column-(\d+)-)?)");
    const QRegularExpressionMatch match = parts.match(key);
    const auto number = [&](int part) { return std::size_t(match.captured(part).toULongLong()); };
    if (number(1) > outcome.figures.size())
        return Tr::tr("the analysis has no such figure");
    // The table of the results follows those of the analysis.
    const std::size_t table = std::max<std::size_t>(number(2), 1) - 1;
    if (table > outcome.tables.size())
        return Tr::tr("the analysis has no such table");
    const bool lacksColumn = table < outcome.tables.size() && number(3) > outcome.tables[table].columns.size();
    return lacksColumn ? Tr::tr("the table has no such column") : QString();
}

} // namespace

Outcome styled(Outcome outcome, const Project& project, const StyleSettings& own) {
    const StyleSettings style = layered(project.style, own);
    const Wordsmith wordsmith{project.properties.text(study::timeUnit)};
    for (Figure& figure : outcome.figures)
        wordsmith.reword(figure);
    const Figure* main = outcome.figures.empty() ? nullptr : &outcome.figures.front();
    for (std::size_t i = 0; i < outcome.tables.size(); ++i)
        outcome.tables[i] =
            styledTable(std::move(outcome.tables[i]), styleOfTable(style, i), wordsmith, i == 0 ? main : nullptr);

    for (std::size_t i = 0; i < outcome.figures.size(); ++i) {
        Figure& figure = outcome.figures[i];
        const QMap<QString, QString> misfits = applyStyle(figure, styleOfFigure(style, i));
        for (const auto& [key, reason] : misfits.asKeyValueRange()) {
            const QString ownKey = i == 0 && own.contains(key) ? key : stylekey::ofFigure(i, key);
            if (own.contains(ownKey))
                outcome.warnings << Tr::tr("The style’s “%1” does not apply: %2.").arg(ownKey, reason);
        }
        for (Marker& marker : figure.markers)
            marker.label = wordsmith.text(marker.label);
        for (Guide& guide : figure.guides)
            guide.label = wordsmith.text(guide.label);
    }
    for (const QString& key : own.keys()) {
        if (const QString reason = missingPart(outcome, key); !reason.isEmpty())
            outcome.warnings << Tr::tr("The style’s “%1” does not apply: %2.").arg(key, reason);
    }
    for (Label& finding : outcome.findings)
        finding = wordsmith.text(finding);
    for (Result& result : outcome.results)
        result.title = wordsmith.text(titleOf(result));
    return outcome;
}

Table styled(Table table, const Project& project, const StyleSettings& own) {
    const Wordsmith wordsmith{project.properties.text(study::timeUnit)};
    return styledTable(std::move(table), styleOfTable(layered(project.style, own), 0), wordsmith, nullptr);
}

} // namespace nines
