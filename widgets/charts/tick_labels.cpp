#include "widgets/charts/tick_labels.h"

#include "core/support/estimate.h"

#include <algorithm>

namespace nines {
namespace {

/// Keeps each tick whose label is clear of the one before.
TickLabels withoutCrowding(const std::vector<Axis::Tick>& ticks, const AxisScale& scale, bool isSideBySide,
                           double length, const Typeface& face) {
    const double gap = isSideBySide ? face.font.pixelSize() : 1;
    TickLabels labels;
    double taken = -infinity;
    for (const Axis::Tick& tick : ticks) {
        const double centre = scale.position(tick.value) * length;
        if (centre < taken)
            continue;
        const QSizeF size = TextBlock(tick.label, face).size();
        const double half = (isSideBySide ? size.width() : size.height()) / 2;
        if (centre - half < taken)
            continue;
        taken = centre + half + gap;
        labels.ticks.push_back(tick);
        labels.largest = labels.largest.expandedTo(size);
    }
    return labels;
}

} // namespace

TickLabels fitTickLabels(const AxisScale& scale, Qt::Orientation orientation, double length, double reach,
                         const Typeface& face) {
    const bool isHorizontal = orientation == Qt::Horizontal;
    if (scale.axis().ticks.empty()) {
        constexpr int fewest = 3;
        const double spacing = face.font.pixelSize() * (isHorizontal ? 4 : 2.6);
        constexpr int plenty = 12;
        int most = std::clamp(int(length / spacing), fewest, plenty);
        while (most < plenty && scale.ticks(most).size() < fewest)
            ++most;
        for (;; --most) {
            const std::vector<Axis::Tick> ticks = scale.ticks(most);
            TickLabels labels = withoutCrowding(ticks, scale, isHorizontal, length, face);
            if (labels.ticks.size() == ticks.size() || most == fewest || scale.ticks(most - 1).size() < 2)
                return labels;
        }
    }
    std::vector<Axis::Tick> ticks = scale.ticks(0);
    if (isHorizontal) {
        TickLabels labels = withoutCrowding(ticks, scale, true, length, face);
        const auto isName = [](const Axis::Tick& tick) {
            return std::ranges::any_of(tick.label.plain(), [](QChar c) { return c.isLetter(); });
        };
        if (labels.ticks.size() == ticks.size() || std::ranges::none_of(ticks, isName))
            return labels;
    }
    const double slot = length / double(ticks.size() + 1);
    const int lines = std::clamp(int(slot / (TextBlock("0", face).height() + 1)), 1, 3);
    for (Axis::Tick& tick : ticks)
        tick.label = wrapped(tick.label, face, reach, lines);
    TickLabels labels = withoutCrowding(ticks, scale, false, length, face);
    labels.isUpright = isHorizontal;
    if (labels.isUpright)
        labels.largest.transpose();
    return labels;
}

} // namespace nines
