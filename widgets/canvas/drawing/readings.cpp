#include "widgets/canvas/drawing/readings.h"

#include "core/expression/units.h"
#include "core/notations/components/component.h"
#include "core/support/numbers.h"

#include <algorithm>
#include <cmath>

namespace nines::canvas {
namespace {

/// A long time goes into a larger unit, since more digits would run into the next element.
QString figureOf(const Annotation& annotation) {
    const double value = annotation.estimate.value;
    if (annotation.unit.isEmpty() || std::isinf(value))
        return estimateText(annotation.estimate, 4);
    return value < 1e4 ? roundedText(value, 4) + ' ' + annotation.unit : durationText(value, annotation.unit, 3);
}

} // namespace

Readings Readings::of(const std::vector<Annotation>& annotations, bool isStale) {
    Readings readings{.isStale = isStale && !annotations.empty()};
    for (const Annotation& annotation : annotations)
        readings.results[annotation.element]
            << (annotation.symbol.isEmpty() ? QString() : annotation.symbol + " = ") + figureOf(annotation);
    return readings;
}

Readings& Readings::withCounts(const QList<Parameter>& parameters) {
    for (const Parameter& parameter : parameters) {
        if (parameter.expression == QString::number(parameter.expression.toUInt()))
            counts.insert(parameter.name, parameter.expression);
    }
    return *this;
}

Readings& Readings::withCrews(const Project& project) {
    if (std::ranges::all_of(project.models, [](const Model& model) { return crew::crewsOf(model).isEmpty(); }))
        return *this;
    for (const Model& model : project.models)
        crewsOfSubmodels.insert(model.name, crew::wantedBy(project, model));
    return *this;
}

QStringList Readings::crewsOf(const Properties& component) const {
    if (component.applies(component::model))
        return crewsOfSubmodels.value(component.text(component::model));
    if (component.applies(component::repairCrew) && component.has(component::repairCrew))
        return {component.text(component::repairCrew)};
    return {};
}

TextLines Readings::resultLines(Id element) const {
    TextLines lines;
    for (const QString& result : results.value(element))
        lines << TextLine{result, {.size = 11, .shade = isStale ? Shade::Muted : Shade::Accent, .isStruck = isStale}};
    return lines;
}

} // namespace nines::canvas
