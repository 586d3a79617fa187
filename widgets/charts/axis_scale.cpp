#include "widgets/charts/axis_scale.h"

#include "core/presentation/cells.h"
#include "core/support/numbers.h"
#include "widgets/charts/ticks.h"

#include <algorithm>
#include <cmath>

namespace nines {
namespace {

/// Values beyond this are left out, so that their span is finite too.
constexpr double largestValue = 1e305;
/// A span below this share of the values is rounding noise.
constexpr double narrowestSpan = 1e-13;

bool isWithin(const Axis& axis, double value) {
    return value >= axis.minimum.value_or(-infinity) && value <= axis.maximum.value_or(infinity);
}

struct Extents {
    std::vector<double> x;
    std::vector<double> y;
    bool padsX = false;
};

void addBars(const Series& series, std::vector<double>& places, std::vector<double>& lengths) {
    const bool isHorizontal = series.style == Series::Style::HorizontalBars;
    const double half = barHalfWidth(series);
    for (const double place : isHorizontal ? series.y : series.x)
        places.insert(places.end(), {place - half, place + half});
    const std::vector<double>& ends = isHorizontal ? series.x : series.y;
    lengths.insert(lengths.end(), ends.begin(), ends.end());
    lengths.insert(lengths.end(), series.base.begin(), series.base.end());
    if (series.base.empty())
        lengths.push_back(0);
}

void addSeries(const Series& series, const Axis& xAxis, Extents& extents) {
    extents.padsX = extents.padsX || series.style == Series::Style::Points || series.style >= Series::Style::Bars;
    if (series.style == Series::Style::Bars)
        return addBars(series, extents.x, extents.y);
    if (series.style == Series::Style::HorizontalBars)
        return addBars(series, extents.y, extents.x);
    const std::size_t count = std::min(series.x.size(), series.y.size());
    for (std::size_t i = 0; i < count; ++i) {
        extents.x.push_back(series.x[i]);
        if (!isWithin(xAxis, series.x[i]))
            continue;
        extents.y.push_back(series.y[i]);
        if (i < series.base.size())
            extents.y.push_back(series.base[i]);
    }
}

} // namespace

AxisScale::AxisScale(Axis axis, const std::vector<double>& values, double padding) : m_axis(std::move(axis)) {
    const auto isShown = [&](double linear) { return std::abs(linear) < toLinear(largestValue); };
    double least = infinity;
    double most = -infinity;
    for (const double value : values) {
        if (const double linear = toLinear(value); isShown(linear)) {
            least = std::min(least, linear);
            most = std::max(most, linear);
        }
    }
    const double from = toLinear(m_axis.minimum.value_or(NAN));
    const double to = toLinear(m_axis.maximum.value_or(NAN));
    if (least > most) {
        least = isShown(from) ? from : isShown(to) ? to - 1 : 0;
        most = least + 1;
    }
    const double spare = padding * std::abs((isShown(to) ? to : most) - (isShown(from) ? from : least));
    m_low = isShown(from) ? from : least - spare;
    m_high = isShown(to) ? to : most + spare;
    if (m_low > m_high)
        std::swap(m_low, m_high);

    const double size = std::max({std::abs(m_low), std::abs(m_high), isLogarithmic() ? 1.0 : 0.0});
    if (m_high - m_low <= narrowestSpan * size || size < 1 / largestValue) {
        const double nearOne = m_high < 1 && m_high > 0.9 ? std::max(1 - m_high, narrowestSpan) : infinity;
        const double half = isLogarithmic() ? 0.5 : size < 1 / largestValue ? 1 : std::min(size / 10, nearOne);
        m_low -= half;
        m_high += half;
    }
    // Data that are never negative do not take the axis below zero, and those that come near zero take it there.
    if (!isLogarithmic() && !isShown(from) && least >= 0 && m_high > 0 && m_low < 2 * padding * m_high)
        m_low = 0;
    if (m_axis.showsComplement && !isShown(to) && most <= toLinear(1) && m_low < toLinear(1))
        m_high = std::min(m_high, toLinear(1));
}

double AxisScale::toLinear(double value) const {
    return isLogarithmic() ? std::log10(std::max(value, 0.0)) : value;
}

double AxisScale::fromLinear(double linear) const {
    return isLogarithmic() ? std::pow(10.0, std::clamp(linear, -320.0, 308.0)) : linear;
}

double AxisScale::position(double value) const {
    const double share = (toLinear(value) - m_low) / (m_high - m_low);
    return m_axis.showsComplement ? 1 - share : share;
}

double AxisScale::value(double position) const {
    return fromLinear(m_low + (m_axis.showsComplement ? 1 - position : position) * (m_high - m_low));
}

Axis AxisScale::between(double from, double to) const {
    Axis axis = m_axis;
    axis.minimum = std::min(value(from), value(to));
    axis.maximum = std::max(value(from), value(to));
    return axis;
}

std::vector<Axis::Tick> AxisScale::ticks(int most) const {
    std::vector<Axis::Tick> all = m_axis.ticks.empty() ? roundTicks(m_axis, minimum(), maximum(), most) : m_axis.ticks;
    std::erase_if(all, [&](const Axis::Tick& tick) { return !(std::abs(position(tick.value) - 0.5) <= 0.5 + 1e-6); });
    std::ranges::sort(all, {}, [&](const Axis::Tick& tick) { return position(tick.value); });
    return all;
}

Label AxisScale::text(double value) const {
    if (const auto tick = std::ranges::find(m_axis.ticks, value, &Axis::Tick::value); tick != m_axis.ticks.end())
        return tick->label;
    const double narrowness = std::log10(std::abs(value) / (maximum() - minimum()));
    const int digits = 4 + (narrowness > 0 ? int(std::min(narrowness + 1, 12.0)) : 0);
    const QString number =
        m_axis.showsComplement ? probabilityText(1 - value, value, digits) : roundedText(value, digits);
    return typesetNumber(m_axis.isComplementInPercent ? asPercent(number) : number);
}

QPointF Frame::map(double xValue, double yValue) const {
    return {area.left() + x.position(xValue) * area.width(), area.bottom() - y.position(yValue) * area.height()};
}

QPointF Frame::mapFar(double xValue, double yValue) const {
    constexpr double far = 1e9;
    const QPointF pixel = map(xValue, yValue);
    return {std::clamp(pixel.x(), -far, far), std::clamp(pixel.y(), -far, far)};
}

QPointF Frame::positionOf(QPointF pixel) const {
    return {(pixel.x() - area.left()) / area.width(), (area.bottom() - pixel.y()) / area.height()};
}

QPointF Frame::pixelAt(QPointF position) const {
    return area.bottomLeft() + QPointF(position.x() * area.width(), -position.y() * area.height());
}

bool Frame::holds(QPointF pixel) const {
    constexpr double slack = 0.01;
    const QPointF offset = pixel - area.center();
    return std::abs(offset.x()) <= area.width() / 2 + slack && std::abs(offset.y()) <= area.height() / 2 + slack;
}

Frame fitAxes(const Figure& figure) {
    Extents extents;
    for (const Series& series : figure.series)
        addSeries(series, figure.x, extents);
    for (const Guide& guide : figure.guides)
        (guide.orientation == Qt::Horizontal ? extents.y : extents.x).push_back(guide.value);
    for (const Marker& marker : figure.markers) {
        extents.x.push_back(marker.x);
        if (isWithin(figure.x, marker.x))
            extents.y.push_back(marker.y);
    }
    if (figure.map && !figure.map->x.empty() && !figure.map->y.empty())
        return {.x = AxisScale(figure.x, figure.map->x, 0), .y = AxisScale(figure.y, figure.map->y, 0)};
    // An optimum lies at the edge of the values, and its label needs room beyond it.
    const bool hasOptimum = std::ranges::count(figure.markers, Marker::Role::Optimum, &Marker::role) > 0;
    return {.x = AxisScale(figure.x, extents.x, extents.padsX ? 0.04 : 0),
            .y = AxisScale(figure.y, extents.y, hasOptimum ? 0.14 : 0.06)};
}

double barHalfWidth(const Series& series) {
    std::vector<double> places = series.style == Series::Style::HorizontalBars ? series.y : series.x;
    std::erase_if(places, [](double place) { return !std::isfinite(place); });
    std::ranges::sort(places);
    double spacing = infinity;
    for (std::size_t i = 1; i < places.size(); ++i) {
        if (places[i] > places[i - 1])
            spacing = std::min(spacing, places[i] - places[i - 1]);
    }
    return std::isfinite(spacing) ? spacing / 2 : 0.5;
}

} // namespace nines
