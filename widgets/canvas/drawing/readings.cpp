#include "widgets/canvas/drawing/readings.h"

#include "core/support/numbers.h"

namespace nines::canvas {

Readings Readings::of(const std::vector<Annotation>& annotations, bool isStale) {
    Readings readings{.isStale = isStale && !annotations.empty()};
    for (const Annotation& annotation : annotations)
        readings.results[annotation.element] << annotation.symbol + " = " + estimateText(annotation.estimate, 4);
    return readings;
}

TextLines Readings::resultLines(Id element) const {
    TextLines lines;
    for (const QString& result : results.value(element))
        lines << TextLine{result, {.size = 11, .shade = isStale ? Shade::Muted : Shade::Accent, .isStruck = isStale}};
    return lines;
}

} // namespace nines::canvas
