#include "core/analysis/short_table.h"

#include "core/analysis/options.h"
#include "core/expression/functions.h"
#include "core/presentation/measure_words.h"
#include "core/presentation/style.h"

#include <QRegularExpression>

namespace nines {

std::vector<double> listedRows(const Scope& scope, const Properties& settings, const AxisQuantity& axis) {
    return located({Tr::tr(option::at.label)}, [&] { return axis.listed(scope, settings.text(option::at)); });
}

NamedMeasure NamedMeasure::parse(const Field& option, const QString& text) {
    static const QRegularExpression named(R"re(^\s*(?|"([^"]*)"|'([^']*)'|“([^”]*)”)\s*=(?!=)(.*)$)re");
    const QRegularExpressionMatch match = named.match(text);
    return {match.captured(1), parseOption(option, match.hasMatch() ? match.captured(2).trimmed() : text)};
}

std::vector<NamedMeasure> NamedMeasure::listOf(const Field& option, const Properties& settings) {
    std::vector<NamedMeasure> measures;
    for (const QString& text : settings.list(option))
        measures.push_back(parse(option, text));
    return measures;
}

Estimate NamedMeasure::at(const Scope& scope, const Measurer& measurer) const {
    return located({Tr::tr("measure “%1”").arg(expression.text())},
                   [&] { return measurer.estimate(scope, expression); });
}

Label NamedMeasure::scriptTitle() const {
    return name.isEmpty() ? Label::expression(expression.text()) : Label(name);
}

Label NamedMeasure::heading(const Project& project) const {
    const Label inWords = measureHeading(expression.text(), project.properties.text(study::timeUnit));
    if (name.isEmpty())
        return inWords;
    // The numbers are in the project's unit, whichever the name may claim.
    const AxisUnit unit = AxisTitle::of(inWords).unit;
    return unit.name.isEmpty() ? labelOfTyped(name) : AxisTitle{AxisTitle::of(labelOfTyped(name)).name, unit}.label();
}

Table::Column NamedMeasure::column(const Project& project) const {
    Table::Column column{.title = heading(project), .fewestDigits = 3};
    if (expression.kind() == Expression::Kind::Call && expression.function().form == Function::Form::Downtime) {
        const AxisTitle title = AxisTitle::of(column.title);
        column.title = title.name;
        column.format = NumberFormat{.timeUnit = title.unit.name};
    }
    return column;
}

} // namespace nines
