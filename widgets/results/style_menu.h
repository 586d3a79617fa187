#pragma once

#include "core/model/project.h"

#include <functional>

class QMenu;

namespace nines {

class ChartView;

/// One figure of an outcome, in its view, and the style that a menu changes.
struct StyleSubject {
    ChartView& chart;
    std::size_t figure;
    StyleSettings style; ///< the analysis's own
    std::function<void(const StyleSettings&)> change;
};

/// Adds the choices that are quicker made than typed: preset, titles, units, legend, grid and the look of each series.
void addStyleEntries(QMenu& menu, const StyleSubject& subject);

} // namespace nines
