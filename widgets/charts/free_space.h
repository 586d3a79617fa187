#pragma once

#include "widgets/charts/shapes.h"

#include <QLineF>

#include <optional>

namespace nines {

/// Remembers which parts of the plotting area are drawn on, so that labels can keep off them.
class FreeSpace {
public:
    explicit FreeSpace(const QRectF& area);

    void take(const QRectF& rectangle);
    void take(const QPolygonF& line);
    void take(const Shapes& shapes);
    /// A leader would rather go a long way round than through it.
    void takeForText(const QRectF& box);

    /// Within the area, and clear of all that is taken.
    bool isFree(const QRectF& rectangle) const;
    /// How many taken places the line passes.
    int crossings(const QLineF& line) const;

    /// A free place as near to the point as may be, best reached by a line that crosses nothing.
    std::optional<QRectF> placeNear(QPointF point, QSizeF size) const;
    /// The free place that is deepest within free space.
    std::optional<QRectF> placeAnywhere(QSizeF size) const;

private:
    QRect cellsOf(const QRectF& rectangle) const;
    std::vector<QRectF> freePlaces(QSizeF size, double step) const;

    QRectF m_area;
    QSize m_cells;
    std::vector<unsigned char> m_taken; ///< row by row
    std::vector<QRectF> m_texts;
};

/// The point of the rectangle that is nearest to another.
QPointF nearestPoint(const QRectF& rectangle, QPointF point);
/// A box of that size within the bounds, with its middle as near to the point as may be.
QRectF placedWithin(const QRectF& bounds, QPointF middle, QSizeF size);

} // namespace nines
