#pragma once

#include "widgets/charts/axis_scale.h"
#include "widgets/look/text_block.h"

namespace nines {

/// The ticks of an axis whose labels have room beside each other.
struct TickLabels {
    std::vector<Axis::Tick> ticks;
    QSizeF largest{0, 0};
    bool isUpright = false; ///< long names along the bottom are turned to read upwards
};

/// `length` is that of the axis. A label that reaches further from it than `reach` is wrapped or cut short.
TickLabels fitTickLabels(const AxisScale& scale, Qt::Orientation orientation, double length, double reach,
                         const Typeface& face);

} // namespace nines
