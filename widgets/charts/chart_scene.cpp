#include "widgets/charts/chart_scene.h"

#include <QAreaSeries>
#include <QCategoryAxis>
#include <QChart>
#include <QGraphicsLayout>
#include <QGraphicsRectItem>
#include <QLineSeries>
#include <QScatterSeries>

#include <algorithm>
#include <array>

namespace nines {
namespace {

/// Between the layers that QtCharts gives to its axes and to its series.
constexpr double barLayer = 3.5;

/// QtCharts draws a solid line one segment at a time, which shows at the joints and scatters it over an SVG file.
/// It draws a dashed one as a single path.
QPen asOnePath(QPen pen) {
    if (pen.style() == Qt::SolidLine)
        pen.setDashPattern({1e5, 0.01});
    return pen;
}

} // namespace

ChartScene::ChartScene(const Frame& frame, QSizeF size)
    : m_frame(frame), m_scene(QRectF({}, size)), m_chart(new QChart) {
    m_scene.setItemIndexMethod(QGraphicsScene::NoIndex);
    m_scene.addItem(m_chart);
    m_chart->legend()->hide();
    m_chart->setBackgroundVisible(false);
    m_chart->setMargins({});
    m_chart->layout()->setContentsMargins(0, 0, 0, 0);
    m_chart->setMinimumSize(1, 1);
    m_chart->setGeometry(m_scene.sceneRect());
    m_chart->setPlotArea(frame.area);
}

void ChartScene::addAxis(Qt::Orientation orientation, const TickLabels& labels, const Theme& theme, bool hasGrid) {
    const bool isHorizontal = orientation == Qt::Horizontal;
    auto* axis = new QCategoryAxis;
    axis->setStartValue(-1);
    for (const Axis::Tick& tick : labels.ticks)
        axis->append(QString::number(axis->count()),
                     std::clamp((isHorizontal ? m_frame.x : m_frame.y).position(tick.value), 1e-9, 1 - 1e-9));
    axis->setRange(0, 1);
    // It would set powers too small to read.
    axis->setLabelsVisible(false);
    // Its own line lies a pixel off the frame, and its ticks know no logarithms.
    axis->setLineVisible(false);
    // Translucent, so that it shows as well over a shaded region.
    axis->setGridLinePen(QPen(translucent(theme.mutedInk, 0.18F), 0.8));
    axis->setGridLineVisible(hasGrid);
    m_chart->addAxis(axis, isHorizontal ? Qt::AlignBottom : Qt::AlignLeft);
}

void ChartScene::addSeries(const Shapes& shapes, const SeriesLook& look) {
    for (const Shapes::Bar& bar : shapes.bars) {
        auto* item = new QGraphicsRectItem(bar.rectangle, m_chart);
        item->setPen(look.pen);
        item->setBrush(look.fill);
        item->setZValue(barLayer);
    }
    for (const QPolygonF& area : shapes.areas) {
        auto* band = new QAreaSeries;
        const auto edge = [&](const QPolygonF& pixels) {
            auto* line = new QLineSeries(band);
            line->replace(positionsOf(pixels));
            return line;
        };
        band->setUpperSeries(edge(area));
        band->setLowerSeries(edge(QPolygonF({area.first(), area.last()})));
        band->setPen(Qt::NoPen);
        band->setBrush(look.fill);
        attach(band);
    }
    for (const QPolygonF& piece : shapes.lines) {
        auto* line = new QLineSeries;
        line->replace(positionsOf(piece));
        line->setPen(asOnePath(look.pen));
        attach(line);
    }
    if (!shapes.points.isEmpty()) {
        constexpr std::array symbols{QScatterSeries::MarkerShapeCircle, QScatterSeries::MarkerShapeRectangle,
                                     QScatterSeries::MarkerShapeTriangle, QScatterSeries::MarkerShapeRotatedRectangle};
        auto* points = new QScatterSeries;
        points->setMarkerShape(symbols[std::size_t(look.symbol)]);
        points->setMarkerSize(SeriesLook::symbolSize);
        points->setPen(QPen(look.pen.color(), 1.1));
        points->setBrush(look.fill);
        points->replace(positionsOf(shapes.points));
        attach(points);
    }
}

void ChartScene::paint(QPainter& painter) {
    m_chart->layout()->activate();
    m_scene.render(&painter, m_scene.sceneRect(), m_scene.sceneRect());
}

QList<QPointF> ChartScene::positionsOf(const QPolygonF& pixels) const {
    QList<QPointF> positions;
    positions.reserve(pixels.size());
    for (const QPointF pixel : pixels) {
        const QPointF position = m_frame.positionOf(pixel);
        positions << QPointF(std::clamp(position.x(), 0.0, 1.0), std::clamp(position.y(), 0.0, 1.0));
    }
    return positions;
}

void ChartScene::attach(QAbstractSeries* series) {
    m_chart->addSeries(series);
    for (QAbstractAxis* axis : m_chart->axes())
        series->attachAxis(axis);
}

} // namespace nines
