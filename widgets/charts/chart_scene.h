#pragma once

#include "widgets/charts/series_look.h"
#include "widgets/charts/shapes.h"
#include "widgets/charts/tick_labels.h"

#include <QGraphicsScene>

class QAbstractSeries;
class QChart;

namespace nines {

/// The QtCharts chart of a figure: its grid and series.
class ChartScene {
public:
    ChartScene(const Frame& frame, QSizeF size);

    void addAxis(Qt::Orientation orientation, const TickLabels& labels, const Theme& theme, bool hasGrid);
    /// After both axes.
    void addSeries(const Shapes& shapes, const SeriesLook& look);
    void paint(QPainter& painter);

private:
    QList<QPointF> positionsOf(const QPolygonF& pixels) const;
    void attach(QAbstractSeries* series);

    Frame m_frame;
    QGraphicsScene m_scene;
    QChart* m_chart;
};

} // namespace nines
