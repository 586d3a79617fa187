#pragma once

#include "widgets/charts/annotations.h"
#include "widgets/charts/heat_map.h"
#include "widgets/charts/legend.h"

#include <memory>

namespace nines {

class ChartScene;

/// A figure laid out at one size. The screen and every export paint the same one.
class Plot {
public:
    /// What lies under the pointer.
    struct Reading {
        QPointF pixel;
        Label text;
    };

    Plot(Figure figure, QSizeF size, const Theme& theme, int fontSize = 13);
    ~Plot();

    /// It leaves the ground as it is.
    void paint(QPainter& painter) const;
    std::optional<Reading> read(QPointF pixel) const;

    const Frame& frame() const { return m_frame; }
    const TickLabels& tickLabels(Qt::Orientation axis) const { return axis == Qt::Horizontal ? m_xLabels : m_yLabels; }
    const std::vector<Shapes>& shapes() const { return m_shapes; }
    /// Those of markers and guides, and then the inset.
    std::vector<QRectF> overlays() const;

private:
    struct Inset {
        std::unique_ptr<Plot> plot;
        QRectF box;
        QRectF source; ///< the part of the plot that it enlarges
    };

    void arrange();
    void buildChart();
    void addInset(const Figure& detail, const FreeSpace& space);
    void paintGround(QPainter& painter) const;
    void paintTicks(QPainter& painter) const;
    void paintTitles(QPainter& painter) const;
    Label coordinates(double x, double y) const;
    std::optional<Reading> readSeries(QPointF pixel) const;

    Figure m_figure;
    QSizeF m_size;
    const Theme& m_theme;
    int m_fontSize;
    Frame m_frame;
    TextBlock m_title;
    TextBlock m_subtitle;
    TextBlock m_xTitle;
    TextBlock m_yTitle;
    TickLabels m_xLabels;
    TickLabels m_yLabels;
    Legend m_legend;
    std::optional<HeatMapPainter> m_heatMap;
    std::vector<Shapes> m_shapes; ///< of each series
    std::unique_ptr<ChartScene> m_chart;
    Annotations m_annotations;
    Inset m_inset;
};

} // namespace nines
