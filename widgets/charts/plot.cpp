#include "widgets/charts/plot.h"

#include "widgets/charts/chart_scene.h"

#include <QPainter>

#include <algorithm>
#include <cmath>

namespace nines {
namespace {

bool hasStyle(const Figure& figure, Series::Style style) {
    return std::ranges::find(figure.series, style, &Series::style) != figure.series.end();
}

/// The figure around a marker: a sliver of the x axis, and as much of the y axis as the curves pass through there.
Figure closeUp(const Figure& figure, const Marker& marker, const Frame& frame, const std::vector<Shapes>& shapes) {
    constexpr double reach = 0.018;
    const QPointF centre = frame.map(marker.x, marker.y);
    const QPointF position = frame.positionOf(centre);
    const double halfWidth = reach * frame.area.width();
    const QRectF sliver(centre.x() - halfWidth, frame.area.top(), 2 * halfWidth, frame.area.height());
    double rise = 1;
    for (const Shapes& series : shapes) {
        for (const QPolygonF& line : series.lines) {
            for (const QPolygonF& piece : clipLine(line, sliver)) {
                const QRectF bounds = piece.boundingRect();
                const double extent = std::max(centre.y() - bounds.top(), bounds.bottom() - centre.y());
                if (bounds.top() <= centre.y() + 1 && bounds.bottom() >= centre.y() - 1)
                    rise = std::min(rise, extent / frame.area.height());
            }
        }
    }
    rise = rise > 0 && rise < 1 ? std::min(1.1 * rise, 3 * reach) : reach;

    Figure detail{.x = frame.x.between(std::max(position.x() - reach, 0.0), std::min(position.x() + reach, 1.0)),
                  .y = frame.y.between(std::max(position.y() - rise, 0.0), std::min(position.y() + rise, 1.0)),
                  .regions = figure.regions,
                  .series = figure.series,
                  .guides = figure.guides,
                  .markers = figure.markers,
                  .page = figure.page,
                  .grid = figure.grid};
    detail.x.title = detail.y.title = {};
    for (Series& series : detail.series)
        series.name = {};
    const auto unlabel = [](auto& items) {
        for (auto& item : items)
            item.label = {};
    };
    unlabel(detail.regions);
    unlabel(detail.guides);
    unlabel(detail.markers);
    return detail;
}

} // namespace

Plot::Plot(Figure figure, QSizeF size, const Theme& theme, Lettering lettering)
    : m_figure(std::move(figure)), m_size(size), m_theme(theme), m_lettering(lettering),
      m_layout(m_figure, size, theme, lettering), m_frame(m_layout.frame()) {
    buildChart();
    FreeSpace space(m_frame.area);
    for (const Shapes& shapes : m_shapes)
        space.take(shapes);
    if (!m_layout.innerLegend().isEmpty())
        space.take(m_layout.innerLegend());
    const auto critical = std::ranges::find(m_figure.markers, Marker::Role::Critical, &Marker::role);
    std::optional<Figure> detail;
    if (m_figure.zoomsOnCritical && critical != m_figure.markers.end() &&
        m_frame.holds(m_frame.map(critical->x, critical->y))) {
        detail = closeUp(m_figure, *critical, m_frame, m_shapes);
        m_inset.source = QRectF(m_frame.map(*detail->x.minimum, *detail->y.minimum),
                                m_frame.map(*detail->x.maximum, *detail->y.maximum))
                             .normalized();
        space.take(m_inset.source);
    }
    m_annotations = Annotations(m_figure, m_frame, space, Typefaces(m_figure.page, m_lettering), m_theme);
    if (detail)
        addInset(*detail, space);
}

Plot::~Plot() = default;

void Plot::buildChart() {
    m_chart = std::make_unique<ChartScene>(m_frame, m_size);
    const auto addAxis = [&](Qt::Orientation axis, Figure::Grid alone, Series::Style bars) {
        const bool isUsual = m_figure.grid == Figure::Grid::Both && !m_figure.map && !hasStyle(m_figure, bars);
        m_chart->addAxis(axis, tickLabels(axis), m_theme, isUsual || m_figure.grid == alone);
    };
    addAxis(Qt::Horizontal, Figure::Grid::X, Series::Style::Bars);
    addAxis(Qt::Vertical, Figure::Grid::Y, Series::Style::HorizontalBars);
    for (const Series& series : m_figure.series)
        m_shapes.push_back(shapesOf(m_figure, series, m_frame));
    for (const bool bands : {true, false}) {
        for (std::size_t i = 0; i < m_shapes.size(); ++i) {
            if (bands != (m_figure.series[i].style == Series::Style::Band))
                continue;
            const SeriesLook look = lookOf(m_figure, m_figure.series[i], m_theme);
            if (m_figure.map)
                m_chart->addSeries({.lines = m_shapes[i].lines}, {QPen(m_theme.paper, look.pen.widthF() + 2.5)});
            m_chart->addSeries(m_shapes[i], look);
        }
    }
}

void Plot::addInset(const Figure& detail, const FreeSpace& space) {
    constexpr QSizeF smallest(190, 105);
    constexpr double clearance = 4;
    for (const double share : {0.48, 0.42, 0.36, 0.3}) {
        const QSizeF size = (m_frame.area.size() * share).expandedTo(smallest).toSize();
        if (const auto place = space.placeAnywhere(size + QSizeF(2 * clearance, 2 * clearance))) {
            const int type = std::max(m_lettering.labels - 2, m_lettering.smallest);
            m_inset.plot = std::make_unique<Plot>(detail, size, m_theme, Lettering{type, type, m_lettering.smallest});
            m_inset.box = QRectF(place->topLeft().toPoint() + QPointF(clearance, clearance), size);
            return;
        }
    }
}

std::vector<QRectF> Plot::overlays() const {
    std::vector<QRectF> boxes;
    for (const FigureText& label : m_annotations.texts())
        boxes.push_back(label.box);
    if (m_inset.plot)
        boxes.push_back(m_inset.box);
    return boxes;
}

std::vector<FigureText> Plot::texts() const {
    std::vector<FigureText> all = m_annotations.texts();
    for (FigureText& text : m_layout.texts(m_figure))
        all.push_back(std::move(text));
    return all;
}

void Plot::paint(QPainter& painter) const {
    painter.save();
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
    paintGround(painter);
    // QtCharts fills its lines with whatever brush it finds.
    painter.setBrush(Qt::NoBrush);
    m_chart->paint(painter);
    if (m_inset.plot) {
        painter.setPen(QPen(m_theme.mutedInk, 0.7));
        painter.drawRect(m_inset.source);
        painter.setBrush(m_theme.paper);
        painter.drawRect(m_inset.box);
        painter.translate(m_inset.box.topLeft());
        m_inset.plot->paint(painter);
        painter.translate(-m_inset.box.topLeft());
    }
    m_layout.paint(painter, m_theme);
    m_annotations.paint(painter, m_theme);
    painter.restore();
}

void Plot::paintGround(QPainter& painter) const {
    const QRectF& area = m_frame.area;
    if (const auto& heatMap = m_layout.heatMap()) {
        heatMap->paintCells(painter, *m_figure.map, m_frame);
        heatMap->paintScale(painter, area, m_theme);
    }
    for (const Region& region : m_figure.regions) {
        const auto edge = [&](double value) {
            return std::clamp(m_frame.map(value, 0).x(), area.left(), area.right());
        };
        const QRectF shade =
            QRectF(QPointF(edge(region.from), area.top()), QPointF(edge(region.to), area.bottom())).normalized();
        if (shade.width() > 0)
            painter.fillRect(shade, m_theme.badSurface);
    }
}

} // namespace nines
