#pragma once

#include "widgets/charts/heat_map.h"
#include "widgets/charts/legend.h"

namespace nines {

/// All that stands around the data of a figure, and the area that it leaves them.
class PlotLayout {
public:
    /// The share of the width that the names of rows may take.
    static constexpr double widestNames = 0.56;

    PlotLayout(const Figure& figure, QSizeF size, const Theme& theme, Lettering lettering);

    const Frame& frame() const { return m_frame; }
    const TickLabels& tickLabels(Qt::Orientation axis) const { return axis == Qt::Horizontal ? m_xLabels : m_yLabels; }
    const std::optional<HeatMapPainter>& heatMap() const { return m_heatMap; }
    /// Empty unless the legend lies within the area.
    QRectF innerLegend() const { return m_hasInnerLegend ? m_legendBox : QRectF(); }
    std::vector<FigureText> texts(const Figure& figure) const;

    /// The frame, its ticks, the titles and the legend.
    void paint(QPainter& painter, const Theme& theme) const;

private:
    QRectF fitArea(const Figure& figure, const QRectF& room, QRectF page);
    void placeLegend(const Figure& figure, const QRectF& page, double top);
    void paintTicks(QPainter& painter, const Theme& theme) const;

    Typefaces m_faces;
    Frame m_frame;
    TextBlock m_title;
    TextBlock m_subtitle;
    TextBlock m_xTitle;
    TextBlock m_yTitle;
    QRectF m_titleBox;
    QRectF m_subtitleBox;
    QRectF m_xTitleBox;
    QRectF m_yTitleBox;
    TickLabels m_xLabels;
    TickLabels m_yLabels;
    Legend m_legend;
    QRectF m_legendBox;
    bool m_hasInnerLegend;
    std::optional<HeatMapPainter> m_heatMap;
};

} // namespace nines
