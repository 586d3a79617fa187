#pragma once

#include "widgets/charts/tick_labels.h"
#include "widgets/look/theme.h"

namespace nines {

/// Paints a heat map and the scale beside it, in colours that grow steadily lighter and so survive in grey.
class HeatMapPainter {
public:
    HeatMapPainter(const HeatMap& map, const Typeface& face, double height, bool isGrey);

    /// The room that the scale needs to the right of the plotting area.
    double width() const;
    const AxisScale& scale() const { return m_scale; }
    QRectF titleBox(const QRectF& area) const;

    void paintCells(QPainter& painter, const HeatMap& map, const Frame& frame) const;
    void paintScale(QPainter& painter, const QRectF& area, const Theme& theme) const;

private:
    QColor colourAt(double position) const;

    AxisScale m_scale;
    Typeface m_face;
    TickLabels m_labels;
    TextBlock m_title;
    bool m_isGrey;
};

} // namespace nines
