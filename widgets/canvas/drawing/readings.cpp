#include "widgets/canvas/drawing/readings.h"

#include "core/support/numbers.h"

namespace nines::canvas {

Readings Readings::of(const std::vector<Annotation>& annotations, bool isStale) {
    Readings readings{.isStale = isStale && !annotations.empty()};
    for (const Annotation& annotation : annotations)
        readings.results[annotation.element] << annotation.symbol + " = " + estimateText(annotation.estimate, 4);
    return readings;
}

Readings& Readings::withCounts(const QList<Parameter>& parameters) {
    for (const Parameter& parameter : parameters) {
        if (parameter.expression == QString::number(parameter.expression.toUInt()))
            counts.insert(parameter.name, parameter.expression);
    }
    return *this;
}

TextLines Readings::resultLines(Id element) const {
    TextLines lines;
    for (const QString& result : results.value(element))
        lines << TextLine{result, {.size = 11, .shade = isStale ? Shade::Muted : Shade::Accent, .isStruck = isStale}};
    return lines;
}

} // namespace nines::canvas
