#include "core/analysis/report/study_tables.h"

#include "core/analysis/parameters.h"
#include "core/analysis/report/sections.h"
#include "core/model/notation.h"
#include "core/notations/logic/component.h"
#include "core/report/cells.h"
#include "core/support/numbers.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace nines {
namespace {

Label joined(const QList<Label>& labels, const char* separator) {
    Label text;
    for (const Label& label : labels) {
        if (!label.isEmpty())
            text += text.isEmpty() ? label : separator + label;
    }
    return text;
}

Label settingText(const Field& field, const Properties& properties) {
    const auto shown = [&](const QString& text) {
        return field.holdsExpressions() || field.type == Field::Type::Parameter ? Label::expression(text) : Label(text);
    };
    QList<Label> entries;
    if (field.isBindings()) {
        for (const Binding& binding : properties.bindings(field))
            entries << Label::symbol(binding.name) + " = " + shown(binding.expression);
    } else if (field.isList()) {
        for (const QString& entry : properties.list(field))
            entries << shown(entry);
    } else if (field.type == Field::Type::Flag) {
        entries << (properties.flag(field) ? Tr::tr("yes") : Tr::tr("no"));
    } else {
        const auto choice =
            std::ranges::find_if(field.choices, [&](const Choice& c) { return properties.is(field, c.key); });
        entries << (choice == field.choices.end() ? shown(properties.text(field)) : Tr::tr(choice->label));
    }
    return joined(entries, ", ");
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
    Table table{.title = Tr::tr("The parameters, with their units and origin"),
                .columns = {{Tr::tr("Name")},
                            {Tr::tr("Value")},
                            {Tr::tr("Unit")},
                            {Tr::tr("Definition")},

                            {Tr::tr("Origin")}}};
    for (const Parameter& parameter : project.parameters) {
        QList<Label> definition{parseNumber(parameter.expression) ? Label() : Label::expression(parameter.expression)};
        if (!parameter.uncertainty.isEmpty())
            definition << Label::format(Tr::tr("uncertainty: %1"), {Label::expression(parameter.uncertainty)});
        table.add({Label::symbol(parameter.name), valueOfParameter(results, parameter.name),
                   Label(unitText(project, dimensionOf(project, parameter.name))), joined(definition, "; "),
                   Label(parameter.note)});
    }
    return withoutEmptyColumns(table);
}

Table criticalValuesTable(const Project& project, const StudyResults& results) {
    Table table{.title = Tr::tr("Critical values, at which the target is just met"),
                .columns = {{Tr::tr("Parameter")},
                            {Tr::tr("Nominal")},
                            {Tr::tr("Critical")},
                            {Tr::tr("Unit")},
                            {Tr::tr("Critical / nominal"), 4},
                            {Tr::tr("Analysis")}}};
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

Table elementsTable(const Model& model) {
    Table table{.title = Tr::tr("The elements of %1").arg(model.name),
                .columns = {{Tr::tr("Name")}, {Tr::tr("Kind")}, {Tr::tr("Description")}, {Tr::tr("Settings")}}};
    for (const Node& node : model.diagram.nodes()) {
        const ElementKind* kind = notationOf(model).nodeKind(node.kind);
        Fields fields = kind ? kind->fields : Fields();
        std::erase(fields, &component::behaviour); // The settings that it brings say as much.
        const Label settings = settingsText(fields, node.properties);
        const QString description = node.properties.text(element::description);
        if (kind && !node.name().isEmpty() && !(settings.isEmpty() && description.isEmpty()))
            table.add({Label(node.name()), Label(Tr::tr(kind->title)), Label(description), settings});
    }
    return withoutEmptyColumns(table);
}

Table dataSummaryTable(const DataSet& data) {
    Table table{.title = Tr::tr("The data of %1").arg(data.name),
                .columns = {{Tr::tr("Column")},
                            {Tr::tr("Values")},
                            {Tr::tr("Smallest")},
                            {Tr::tr("Mean")},
                            {Tr::tr("Largest")},
                            {Tr::tr("Sum")}}};
    for (const DataSet::Column& column : data.columns) {
        QList<double> values = column.values;
        values.removeIf([](double value) { return std::isnan(value); });
        if (values.isEmpty() || column.holdsWords() || column.holdsDates())
            continue;
        const double sum = std::reduce(values.begin(), values.end());
        const auto count = double(values.size());
        table.add({Label(column.title), count, std::ranges::min(values), sum / count, std::ranges::max(values), sum});
    }
    return table;
}

Table methodsTable(const std::vector<SectionOutcome>& sources) {
    Table table{.title = Tr::tr("How the results were computed"),
                .columns = {{Tr::tr("Section")},
                            {Tr::tr("Method")},
                            {Tr::tr("Size")},
                            {Tr::tr("Relative error"), 2},
                            {Tr::tr("Kind of error")}}};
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
            const bool hasError = worst.error > 0;
            table.add({source.section, Label(method), worst.size > 0 ? Cell(double(worst.size)) : Cell(),
                       hasError ? Cell(worst.error) : Cell(), hasError ? errorKindText(worst.kind) : Label()});
        }
    }
    return withoutEmptyColumns(table);
}

Label settingsText(const Fields& fields, const Properties& properties) {
    QList<Label> settings;
    for (const Field* field : fields) {
        const bool isProse = field->type == Field::Type::Name || field->type == Field::Type::Paragraph;
        if (isProse || field->isView || !properties.applies(*field) || !(properties.has(*field) || field->required))
            continue;
        if (const Label value = settingText(*field, properties); !value.isEmpty())
            settings << Label(Tr::tr(field->label) + ": ") + value;
    }
    return joined(settings, "; ");
}

Label titleText(const QString& title) {
    static const QRegularExpression symbol(R"((?<!\w)(?=\p{Greek})(\w)_(\w+))",
                                           QRegularExpression::UseUnicodePropertiesOption);
    Label text;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : symbol.globalMatch(title)) {
        text +=
            Label(title.mid(done, match.capturedEnd(1) - done)) + Label(match.captured(2), Label::Script::Subscript);
        done = match.capturedEnd();
    }
    return text + title.mid(done);
}

} // namespace nines
