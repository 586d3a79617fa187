#include "core/analysis/estimation/settings.h"

#include "core/analysis/estimation/analyses.h"
#include "core/analysis/estimation/columns.h"
#include "core/analysis/options.h"
#include "core/expression/names.h"
#include "core/expression/units.h"

namespace nines::estimation {

const DataSet& dataSetOption(const Project& project, const Properties& settings, const Field& field) {
    if (project.dataSets.isEmpty())
        throw Error(Tr::tr("The project has no data set yet. Import a table of failure data first."));
    const QString name = settings.text(field);
    if (const DataSet* dataSet = name.isEmpty() ? &project.dataSets.first() : find(project.dataSets, name))
        return *dataSet;
    throw Error(Tr::tr("There is no data set “%1”.").arg(name) + suggestion(name, namesOf(project.dataSets)));
}

double timeScale(const Project& project, const Properties& settings) {
    const QString given = settings.text(option::unit);
    const Unit to = findUnit(project.properties.text(study::timeUnit)).value();
    if (const std::optional<Unit> from = findUnit(given))
        return from->convert(1, to);
    return secondsInTitle(given).value_or(to.seconds) / to.seconds;
}

QStringList unitWarnings(const Project& project, const DataSet& dataSet, const Properties& settings) {
    const QString unit = foreignUnitOfTimes(dataSet);
    if (unit.isEmpty() || settings.has(option::unit))
        return {};
    return {Tr::tr("A title gives the times in “%1”, and they are not converted: read “%2” in the results as “%1”. To "
                   "convert them, say which unit they are in (--unit %1).")
                .arg(unit, project.properties.text(study::timeUnit))};
}

std::vector<double> numbersOption(const Scope& scope, const Properties& settings, const Field& field) {
    std::vector<double> numbers;
    for (const QString& text : settings.list(field)) {
        numbers.push_back(scope.number(parseOption(field, text)));
        located({.description = Tr::tr(field.label)}, [&] { requireRange(numbers.back(), field.range); });
    }
    return numbers;
}

std::optional<Properties> suggestForData(const Project& project, Id item) {
    const DataSet* dataSet = find(project.dataSets, item);
    if (!dataSet)
        return std::nullopt;
    Properties settings;
    settings.set(option::data, dataSet->name);
    if (const QString unit = unitOfTimes(*dataSet); !unit.isEmpty() && unit != project.properties.text(study::timeUnit))
        settings.set(option::unit, unit);
    if (const QString unit = foreignUnitOfTimes(*dataSet); !unit.isEmpty())
        settings.set(option::unit, unit);
    return settings;
}

} // namespace nines::estimation
