#pragma once

#include "widgets/charts/annotations.h"
#include "widgets/charts/plot_layout.h"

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

    Plot(Figure figure, QSizeF size, const Theme& theme, Lettering lettering = {});
    ~Plot();

    /// It leaves the ground as it is.
    void paint(QPainter& painter) const;
    std::optional<Reading> read(QPointF pixel) const;

    const Frame& frame() const { return m_frame; }
    QSizeF size() const { return m_size; }
    const TickLabels& tickLabels(Qt::Orientation axis) const { return m_layout.tickLabels(axis); }
    const std::vector<Shapes>& shapes() const { return m_shapes; }
    /// Those of markers and guides, and then the inset.
    std::vector<QRectF> overlays() const;
    /// All but the labels of ticks.
    std::vector<FigureText> texts() const;

private:
    struct Inset {
        std::unique_ptr<Plot> plot;
        QRectF box;
        QRectF source; ///< the part of the plot that it enlarges
    };

    void buildChart();
    void addInset(const Figure& detail, const FreeSpace& space);
    void paintGround(QPainter& painter) const;
    Label coordinates(double x, double y) const;
    std::optional<Reading> readSeries(QPointF pixel) const;

    Figure m_figure;
    QSizeF m_size;
    const Theme& m_theme;
    Lettering m_lettering;
    PlotLayout m_layout;
    const Frame& m_frame;
    std::vector<Shapes> m_shapes; ///< of each series
    std::unique_ptr<ChartScene> m_chart;
    Annotations m_annotations;
    Inset m_inset;
};

} // namespace nines
