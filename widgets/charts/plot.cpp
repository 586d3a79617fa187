#include "widgets/charts/plot.h"

#include "widgets/charts/chart_scene.h"
#include "widgets/charts/ticks.h"

#include <QPainter>

#include <algorithm>
#include <cmath>

namespace nines {
namespace {

constexpr double tickRoom = 10;
constexpr double titleGap = 6;
constexpr double smallestArea = 20;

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
                  .markers = figure.markers};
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

Plot::Plot(Figure figure, QSizeF size, const Theme& theme, int fontSize)
    : m_figure(std::move(figure)), m_size(size), m_theme(theme), m_fontSize(fontSize), m_frame(fitAxes(m_figure)) {
    arrange();
    buildChart();
    FreeSpace space(m_frame.area);
    for (const Shapes& shapes : m_shapes)
        space.take(shapes);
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
    m_annotations = Annotations(m_figure, m_frame, space, m_fontSize - 1, m_theme);
    if (detail)
        addInset(*detail, space);
}

Plot::~Plot() = default;

void Plot::arrange() {
    const QFont font = printFont(m_fontSize);
    const QFont tickFont = printFont(m_fontSize - 1);
    const double margin = m_fontSize - 3;
    const QRectF page = QRectF({}, m_size).adjusted(margin, margin, -margin, -margin);
    const auto gapAfter = [](double height, double gap) { return height > 0 ? height + gap : 0; };
    const auto heading = [&](const Label& text, const QFont& face, int lines) {
        return TextBlock(elided(text, face, 0.9 * lines * page.width()), face, page.width(), Qt::AlignLeft, 1.08);
    };
    m_title = heading(m_figure.title, printFont(m_fontSize + 2, QFont::Bold), 2);
    m_subtitle = heading(m_figure.subtitle, font, 4);
    m_legend = Legend(m_figure, m_theme, tickFont, {page.width(), page.height() / 4});
    const double top = page.top() + gapAfter(gapAfter(m_title.height(), 2) + m_subtitle.height(), margin);

    // The labels and the area depend on each other, and settle within a few rounds.
    QRectF area(QPointF(page.left(), top), page.bottomRight());
    for (int round = 0; round < 3; ++round) {
        m_xTitle = TextBlock(elided(m_figure.x.title, font, 1.8 * area.width()), font, area.width(), Qt::AlignHCenter);
        m_yTitle =
            TextBlock(elided(m_figure.y.title, font, 1.8 * area.height()), font, area.height(), Qt::AlignHCenter);
        m_xLabels = fitTickLabels(m_frame.x, Qt::Horizontal, area.width(), page.height() / 4, tickFont);
        m_yLabels = fitTickLabels(m_frame.y, Qt::Vertical, area.height(), page.width() * 0.44, tickFont);
        if (m_figure.map)
            m_heatMap.emplace(*m_figure.map, tickFont, area.height());
        const double overhang = m_xLabels.largest.width() / 2;
        const double lastTick = m_xLabels.ticks.empty() ? 0 : m_frame.x.position(m_xLabels.ticks.back().value);
        const double left =
            std::max(gapAfter(m_yTitle.height(), titleGap) + m_yLabels.largest.width() + tickRoom, overhang);
        const double right =
            std::max({m_heatMap ? m_heatMap->width() : 0, overhang - (1 - lastTick) * area.width(), 2.0});
        const double bottom = gapAfter(m_legend.height(), titleGap) + gapAfter(m_xTitle.height(), titleGap) +
                              m_xLabels.largest.height() + tickRoom / 2;
        area = QRectF(QPointF(page.left() + left, top), QPointF(page.right() - right, page.bottom() - bottom)).toRect();
        area.setSize(area.size().expandedTo({smallestArea, smallestArea}));
    }
    // On the middles of pixels, the frame is sharp on a screen.
    m_frame.area = area.translated(0.5, 0.5);
}

void Plot::buildChart() {
    m_chart = std::make_unique<ChartScene>(m_frame, m_size);
    const QFont tickFont = printFont(m_fontSize - 1);
    const bool hasGrid = !m_figure.map;
    m_chart->addAxis(Qt::Horizontal, m_xLabels, tickFont, m_theme, hasGrid && !hasStyle(m_figure, Series::Style::Bars));
    m_chart->addAxis(Qt::Vertical, m_yLabels, tickFont, m_theme,
                     hasGrid && !hasStyle(m_figure, Series::Style::HorizontalBars));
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
            m_inset.plot = std::make_unique<Plot>(detail, size, m_theme, m_fontSize - 2);
            m_inset.box = QRectF(place->topLeft().toPoint() + QPointF(clearance, clearance), size);
            return;
        }
    }
}

std::vector<QRectF> Plot::overlays() const {
    std::vector<QRectF> boxes = m_annotations.labelBoxes();
    if (m_inset.plot)
        boxes.push_back(m_inset.box);
    return boxes;
}

void Plot::paint(QPainter& painter) const {
    painter.save();
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
    paintGround(painter);
    // QtCharts fills its lines with whatever brush it finds.
    painter.setBrush(Qt::NoBrush);
    m_chart->paint(painter);
    painter.setPen(QPen(m_theme.mutedInk, 1, Qt::SolidLine, Qt::FlatCap, Qt::MiterJoin));
    painter.drawRect(m_frame.area);
    paintTicks(painter);
    if (m_inset.plot) {
        painter.setPen(QPen(m_theme.mutedInk, 0.7));
        painter.drawRect(m_inset.source);
        painter.setBrush(m_theme.paper);
        painter.drawRect(m_inset.box);
        painter.translate(m_inset.box.topLeft());
        m_inset.plot->paint(painter);
        painter.translate(-m_inset.box.topLeft());
    }
    m_annotations.paint(painter, m_theme);
    paintTitles(painter);
    painter.restore();
}

void Plot::paintGround(QPainter& painter) const {
    const QRectF& area = m_frame.area;
    if (m_heatMap) {
        m_heatMap->paintCells(painter, *m_figure.map, m_frame);
        m_heatMap->paintScale(painter, area, m_theme);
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

void Plot::paintTicks(QPainter& painter) const {
    const QRectF& area = m_frame.area;
    const auto paintAxis = [&](const AxisScale& scale, const TickLabels& labels, const QLineF& edge, QPointF outwards) {
        const auto mark = [&](double value, double length, double width) {
            const QPointF point = edge.pointAt(scale.position(value));
            painter.setPen(QPen(m_theme.mutedInk, width, Qt::SolidLine, Qt::FlatCap));
            painter.drawLine(point, point + length * outwards);
        };
        for (const Axis::Tick& tick : labels.ticks)
            mark(tick.value, 4.5, 1);
        if (scale.isLogarithmic() && scale.axis().ticks.empty()) {
            for (const double value : minorLogTicks(scale.minimum(), scale.maximum(), edge.length()))
                mark(value, 2.5, 0.7);
        }
    };
    paintAxis(m_frame.x, m_xLabels, {area.bottomLeft(), area.bottomRight()}, {0, 1});
    paintAxis(m_frame.y, m_yLabels, {area.bottomLeft(), area.topLeft()}, {-1, 0});
}

void Plot::paintTitles(QPainter& painter) const {
    const double margin = m_fontSize - 3;
    const QRectF& area = m_frame.area;
    m_title.draw(painter, {margin, margin}, m_theme.ink);
    m_subtitle.draw(painter, {margin, margin + (m_title.height() > 0 ? m_title.height() + 2 : 0)}, m_theme.mutedInk);
    const double belowTicks = area.bottom() + tickRoom / 2 + m_xLabels.largest.height() + titleGap;
    m_xTitle.draw(painter, {area.center().x() - m_xTitle.width() / 2, belowTicks}, m_theme.ink);
    m_yTitle.drawUpwards(painter, {margin + m_yTitle.height() / 2, area.center().y()}, m_theme.ink);
    // Under the middle of the area, as far as the width of its rows allows.
    const double centre = std::min(area.center().x(), m_size.width() - margin - m_legend.width() / 2);
    m_legend.paint(painter,
                   {std::max(centre, margin + m_legend.width() / 2), m_size.height() - margin - m_legend.height() + 3},
                   m_theme);
}

} // namespace nines
