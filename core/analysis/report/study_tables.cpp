#include "core/analysis/report/study_tables.h"

#include "core/analysis/parameters.h"
#include "core/analysis/report/sections.h"
#include "core/analysis/wording.h"
#include "core/model/dimensions.h"
#include "core/presentation/cells.h"
#include "core/presentation/measure_words.h"
#include "core/support/numbers.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace nines {
namespace {

constexpr int parameterDigits = 4;

struct ColumnSummary {
    double count;
    double smallest;
    double largest;
    double sum;
};

std::optional<ColumnSummary> summaryOf(const DataSet::Column& column) {
    QList<double> values = column.values;
    values.removeIf([](double value) { return std::isnan(value); });
    if (values.isEmpty() || column.holdsWords() || column.holdsDates())
        return {};
    return ColumnSummary{double(values.size()), std::ranges::min(values), std::ranges::max(values),
                         std::reduce(values.begin(), values.end())};
}

/// A column whose rows are unlike quantities.
Table::Column mixedColumn(const QString& title, int digits) {
    return {.title = title, .digits = digits, .isMixed = true};
}

/// Whether the column of values has every digit of it.
bool isShownWhole(const QString& expression) {
    const std::optional<double> number = parseNumber(expression);
    return number && parseNumber(cellText(*number, parameterDigits)) == number;
}

Cell valueOfParameter(const StudyResults& results, const QString& name) {
    const auto found = results.parameters.find(name);
    return found != results.parameters.end() && found->second.value ? Cell(*found->second.value) : Cell();
}

Label errorKindText(ErrorKind kind) {
    return kind == ErrorKind::Bound      ? Tr::tr("bound")
           : kind == ErrorKind::Estimate ? Tr::tr("estimate")
                                         : Tr::tr("confidence");
}

} // namespace

Table parametersTable(const Project& project, const StudyResults& results) {
    Table table{.columns = {{Tr::tr("Name")},
                            mixedColumn(Tr::tr("Value"), parameterDigits),
                            {Tr::tr("Unit")},
                            {Tr::tr("Definition")},
                            {Tr::tr("Origin")}},
                .caption = Tr::tr("The nominal value of each parameter, how it is defined and where it comes from. "
                                  "Every result holds for these values unless it says otherwise.")};
    Dimensions dimensions(project);
    for (const Parameter& parameter : project.parameters) {
        QList<Label> definition{isShownWhole(parameter.expression) ? Label()
                                                                   : formulaText(project, parameter.expression)};
        if (parameter.hasStart())
            definition << Label::format(Tr::tr("start value: %1"), {formulaText(project, parameter.start)});
        if (!parameter.uncertainty.isEmpty())
            definition << Label::format(Tr::tr("uncertainty: %1"), {formulaText(project, parameter.uncertainty)});
        table.add({Label::symbol(parameter.name), valueOfParameter(results, parameter.name),
                   Label(unitText(project, dimensions.dimensionOf(parameter.name))), joined(definition, "; "),
                   Label(parameter.note)});
    }
    return withoutEmptyColumns(table);
}

Table criticalValuesTable(const Project& project, const StudyResults& results) {
    Table table{.columns = {{Tr::tr("Parameter")},
                            mixedColumn(Tr::tr("Nominal"), parameterDigits),
                            mixedColumn(Tr::tr("Critical"), 7),
                            {Tr::tr("Unit")},
                            mixedColumn(Tr::tr("Critical ÷ nominal"), 4),
                            {Tr::tr("Analysis")}},
                .caption = Tr::tr("The critical values, at which the target is just met. The further a ratio lies from "
                                  "1, the more that parameter would have to change.")};
    for (const ReportSection& section : reportSections(project)) {
        if (!section.included || section.kind != section::analysis || !results.outcomes.at(section.item).value)
            continue;
        const SavedAnalysis& saved = *find(project.analyses, section.item);
        const QString parameter = saved.settings.text(option::parameter);
        const Cell nominal = valueOfParameter(results, parameter);
        // A critical value is a result named after the parameter that the analysis varies.
        for (const Result& result : results.outcomes.at(section.item).value->results) {
            if (result.name != parameter || !isNumber(nominal))
                continue;
            const double critical = result.estimate.value;
            table.add({Label::symbol(parameter), nominal, critical,
                       Label(unitText(project, dimensionOf(project, parameter))), critical / std::get<double>(nominal),
                       titleText(saved.name)});
        }
    }
    return withoutEmptyColumns(table);
}

Table dataSummaryTable(const DataSet& data) {
    Table table{.columns = {{Tr::tr("Column")},
                            {Tr::tr("Values")},
                            mixedColumn(Tr::tr("Smallest"), 5),
                            mixedColumn(Tr::tr("Mean"), 5),
                            mixedColumn(Tr::tr("Largest"), 5),
                            mixedColumn(Tr::tr("Sum"), 7)},
                .caption = Tr::tr("How many values each column of “%1” holds, and where they lie.").arg(data.name)};
    for (const DataSet::Column& column : data.columns) {
        if (const std::optional<ColumnSummary> all = summaryOf(column))
            table.add({Label(column.title), all->count, all->smallest, all->sum / all->count, all->largest, all->sum});
    }
    return table;
}

Label dataSummaryText(const DataSet& data) {
    QList<Label> sentences;
    const auto number = [](double value, int digits) { return typesetNumber(cellText(value, digits)); };
    for (const DataSet::Column& column : data.columns) {
        const std::optional<ColumnSummary> all = summaryOf(column);
        if (column.holdsWords() || column.holdsDates()) {
            sentences << Tr::tr("The column “%1” holds words or dates.").arg(column.title);
        } else if (all && std::ranges::all_of(column.values, [](double value) { return value == 0 || value == 1; })) {
            sentences << Label::format(Tr::tr("The column “%1” is 1 in %2 of its %3 rows, and 0 in the others."),
                                       {column.title, number(all->sum, 1), number(all->count, 1)});
        } else if (all) {
            sentences << Label::format(
                Tr::tr("The column “%1” has %2 values from %3 to %4, with a mean of %5 and a sum of %6."),
                {column.title, number(all->count, 1), number(all->smallest, 7), number(all->largest, 7),
                 number(all->sum / all->count, 5), number(all->sum, 9)});
        }
    }
    return joined(sentences, " ");
}

Label resultsText(const Project& project, const std::vector<Result>& results) {
    constexpr int mostDigits = 7;
    QList<Label> sentences;
    for (const Result& result : results) {
        const Estimate& estimate = result.estimate;
        const bool isStatistical = estimate.errorKind == ErrorKind::Confidence && estimate.error > 0;
        const bool isCount =
            estimate.value == std::floor(estimate.value) && result.unit.isEmpty() && !estimate.complement;
        const Label name = withMeasuresInWords(titleOf(result), project.properties.text(study::timeUnit));
        const QString value = cellText(valueCell(estimate), std::min(shownDigits(estimate), mostDigits));
        const QString error = isStatistical ? "± " + roundedText(estimate.error, 2) : QString();
        sentences << Label::format(isCount ? Tr::tr("%1: %2.") : Tr::tr("%1 is %2."),
                                   {name, withNumbersTypeset(joined({value, error, result.unit}, QChar(QChar::Nbsp)))});
    }
    return joined(sentences, " ");
}

Table methodsTable(const std::vector<SectionOutcome>& sources) {
    Table table{.columns = {{Tr::tr("Section")},
                            {Tr::tr("Method")},
                            {Tr::tr("Size")},
                            {Tr::tr("Relative error"), 2},
                            {Tr::tr("Kind of error")}}};
    double largestError = 0;
    for (const SectionOutcome& source : sources) {
        struct Worst {
            qint64 size = 0;
            double error = 0;
            ErrorKind kind = ErrorKind::Bound;
        };
        std::map<QString, Worst> methods;
        for (const Result& result : source.outcome->results) {
            const Estimate& estimate = result.estimate;
            if (estimate.method.isEmpty())
                continue;
            Worst& worst = methods[estimate.method];
            worst = {std::max(worst.size, estimate.size), std::max(worst.error, estimate.relativeError()),
                     std::max(worst.kind, estimate.errorKind)};
        }
        for (const auto& [method, worst] : methods) {
            largestError = std::max(largestError, worst.kind == ErrorKind::Confidence ? 0 : worst.error);
            const bool hasError = worst.error > 0;
            table.add({source.section, Label(method), worst.size > 0 ? Cell(double(worst.size)) : Cell(),
                       hasError ? Cell(worst.error) : Cell(), hasError ? errorKindText(worst.kind) : Label()});
        }
    }
    table.caption = Tr::tr("The methods behind each section, with the largest relative error among its results.");
    if (largestError > 0)
        table.caption += " " + Tr::tr("Apart from sampling, none is above %1.").arg(roundedText(largestError, 2));
    return withoutEmptyColumns(table);
}

} // namespace nines
