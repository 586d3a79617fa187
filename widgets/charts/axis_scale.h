#pragma once

#include "core/presentation/figure.h"

#include <QRectF>

namespace nines {

/// Maps the values of an axis to positions from 0 to 1. QtCharts sees only positions: it loses an axis whose span is
/// tiny, and a whole curve to one zero on a logarithmic axis.
class AxisScale {
public:
    AxisScale() = default;
    /// Holds the values, with `padding` of their span to spare at each end that the axis leaves open.
    AxisScale(Axis axis, const std::vector<double>& values, double padding);

    const Axis& axis() const { return m_axis; }
    bool isLogarithmic() const { return m_axis.scale == Axis::Scale::Logarithmic; }
    double minimum() const { return fromLinear(m_low); }
    double maximum() const { return fromLinear(m_high); }

    /// Outside 0 to 1 for a value beyond the range, and infinite for one that no range could hold.
    double position(double value) const;
    double value(double position) const;
    /// The same axis between two positions.
    Axis between(double from, double to) const;

    /// The axis's own within its range, or else about `most` round numbers, in order of position.
    std::vector<Axis::Tick> ticks(int most) const;
    /// A value in words, with the digits that tell it from its neighbours.
    Label text(double value) const;

private:
    double toLinear(double value) const;
    double fromLinear(double linear) const;

    Axis m_axis;
    double m_low = 0; ///< after the logarithm, if any
    double m_high = 1;
};

/// The plotting area and its two axes.
struct Frame {
    QRectF area;
    AxisScale x;
    AxisScale y;

    /// The pixel of a data point. It is not finite where the axes cannot show the point.
    QPointF map(double xValue, double yValue) const;
    /// The same, but infinities lie far outside the area, on their own side.
    QPointF mapFar(double xValue, double yValue) const;
    /// The positions of a pixel along the axes.
    QPointF positionOf(QPointF pixel) const;
    QPointF pixelAt(QPointF position) const;
    bool holds(QPointF pixel) const;
};

/// Axes that hold all that the figure shows. The area is left empty.
Frame fitAxes(const Figure& figure);

/// Half the thickness of the bars of a series, in the units of the axis that they stand on.
double barHalfWidth(const Series& series);

} // namespace nines
