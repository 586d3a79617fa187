#include "core/support/estimate.h"
#include "widgets/charts/plot.h"

#include <algorithm>
#include <cmath>

namespace nines {
namespace {

Label namedValue(const AxisScale& scale, double value) {
    const Label& title = scale.axis().title;
    return title.isEmpty() ? scale.text(value) : title + ": " + scale.text(value);
}

Label under(const Label& heading, const Label& text) {
    return heading.isEmpty() ? text : heading + "\n" + text;
}

std::size_t nearestIndex(const std::vector<double>& values, const AxisScale& scale, double position) {
    const auto distance = [&](double value) { return std::abs(scale.position(value) - position); };
    return std::size_t(std::ranges::min_element(values, {}, distance) - values.begin());
}

} // namespace

Label Plot::coordinates(double x, double y) const {
    return under(namedValue(m_frame.x, x), namedValue(m_frame.y, y));
}

std::optional<Plot::Reading> Plot::read(QPointF pixel) const {
    if (m_inset.plot && m_inset.box.contains(pixel)) {
        std::optional<Reading> reading = m_inset.plot->read(pixel - m_inset.box.topLeft());
        if (reading)
            reading->pixel += m_inset.box.topLeft();
        return reading;
    }
    if (!m_frame.holds(pixel))
        return std::nullopt;
    constexpr double markerReach = 9;
    for (const Marker& marker : m_figure.markers) {
        if (const QPointF centre = m_frame.map(marker.x, marker.y); QLineF(centre, pixel).length() <= markerReach)
            return Reading{centre, under(marker.label, coordinates(marker.x, marker.y))};
    }
    if (!m_figure.map)
        return readSeries(pixel);
    const HeatMap& map = *m_figure.map;
    const QPointF position = m_frame.positionOf(pixel);
    const std::size_t column = nearestIndex(map.x, m_frame.x, position.x());
    const std::size_t row = nearestIndex(map.y, m_frame.y, position.y());
    const std::size_t cell = row * map.x.size() + column;
    if (map.x.empty() || map.y.empty() || cell >= map.values.size() || std::isnan(map.values[cell]))
        return std::nullopt;
    return Reading{
        nearestPoint(m_frame.area, m_frame.mapFar(map.x[column], map.y[row])),
        under(coordinates(map.x[column], map.y[row]), namedValue(m_layout.heatMap()->scale(), map.values[cell]))};
}

std::optional<Plot::Reading> Plot::readSeries(QPointF pixel) const {
    const Series* nearest = nullptr;
    std::size_t index = 0;
    double least = infinity;
    for (std::size_t s = 0; s < m_figure.series.size(); ++s) {
        const Series& series = m_figure.series[s];
        const auto consider = [&](std::size_t i, double distance) {
            if (distance < least) {
                least = distance;
                nearest = &series;
                index = i;
            }
        };
        for (const Shapes::Bar& bar : m_shapes[s].bars)
            consider(bar.index, QLineF(pixel, nearestPoint(bar.rectangle, pixel)).length());
        if (series.style >= Series::Style::Bars)
            continue;
        // Along a curve the reading follows the pointer's x, and its y only chooses among the curves.
        const double weight = series.style == Series::Style::Points ? 1 : 0.15;
        for (std::size_t i = 0; i < std::min(series.x.size(), series.y.size()); ++i) {
            if (const QPointF point = m_frame.map(series.x[i], series.y[i]); m_frame.holds(point))
                consider(i, std::hypot(point.x() - pixel.x(), weight * (point.y() - pixel.y())));
        }
    }
    if (!nearest)
        return std::nullopt;
    const double x = nearest->x[index];
    const double y = nearest->y[index];
    Label text = under(nearest->name, coordinates(x, y));
    if (nearest->style == Series::Style::Band && index < nearest->base.size())
        text += " … " + m_frame.y.text(nearest->base[index]);
    return Reading{nearestPoint(m_frame.area, m_frame.mapFar(x, y)), text};
}

} // namespace nines
