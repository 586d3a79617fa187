#include "widgets/charts/free_space.h"

#include "core/support/estimate.h"
#include "widgets/charts/series_look.h"

#include <QLineF>

#include <algorithm>
#include <cmath>
#include <cstring>

namespace nines {
namespace {

constexpr double cellSize = 3;
constexpr double edgeClearance = 4;

QRectF squareAround(QPointF point, double half) {
    return {point - QPointF(half, half), point + QPointF(half, half)};
}

} // namespace

FreeSpace::FreeSpace(const QRectF& area)
    : m_area(area), m_cells(int(area.width() / cellSize) + 1, int(area.height() / cellSize) + 1),
      m_taken(std::size_t(m_cells.width()) * m_cells.height()) {}

QRect FreeSpace::cellsOf(const QRectF& rectangle) const {
    const auto cellOf = [&](QPointF point) {
        const QPointF offset = (nearestPoint(m_area, point) - m_area.topLeft()) / cellSize;
        return QPoint(std::min(int(offset.x()), m_cells.width() - 1), std::min(int(offset.y()), m_cells.height() - 1));
    };
    return {cellOf(rectangle.topLeft()), cellOf(rectangle.bottomRight())};
}

void FreeSpace::take(const QRectF& rectangle) {
    const QRect cells = cellsOf(rectangle);
    for (int row = cells.top(); row <= cells.bottom(); ++row)
        std::memset(&m_taken[row * m_cells.width() + cells.left()], 1, cells.width());
}

void FreeSpace::take(const QPolygonF& line) {
    for (qsizetype i = 1; i < line.size(); ++i) {
        const QLineF segment(line[i - 1], line[i]);
        const int steps = int(segment.length() / cellSize) + 1;
        for (int step = 0; step <= steps; ++step)
            take(squareAround(segment.pointAt(double(step) / steps), cellSize / 2));
    }
}

void FreeSpace::take(const Shapes& shapes) {
    for (const QPolygonF& line : shapes.lines)
        take(line);
    for (const QPolygonF& area : shapes.areas)
        take(area);
    for (const QPointF point : shapes.points)
        take(squareAround(point, SeriesLook::symbolSize / 2));
    for (const Shapes::Bar& bar : shapes.bars)
        take(bar.rectangle);
}

void FreeSpace::takeForText(const QRectF& box) {
    take(box);
    m_texts.push_back(box);
}

bool FreeSpace::isFree(const QRectF& rectangle) const {
    if (!m_area.adjusted(edgeClearance, edgeClearance, -edgeClearance, -edgeClearance).contains(rectangle))
        return false;
    const QRect cells = cellsOf(rectangle);
    for (int row = cells.top(); row <= cells.bottom(); ++row) {
        if (std::memchr(&m_taken[row * m_cells.width() + cells.left()], 1, cells.width()))
            return false;
    }
    return true;
}

int FreeSpace::crossings(const QLineF& line) const {
    const int steps = int(line.length() / cellSize) + 1;
    int count = 0;
    for (int step = 0; step <= steps; ++step) {
        const QRect cell = cellsOf(squareAround(line.pointAt(double(step) / steps), 0));
        count += m_taken[cell.top() * m_cells.width() + cell.left()];
    }
    return count;
}

std::vector<QRectF> FreeSpace::freePlaces(QSizeF size, double step) const {
    std::vector<QRectF> places;
    const QSizeF slack = m_area.size() - size - QSizeF(2 * edgeClearance + 1, 2 * edgeClearance + 1);
    const int columns = std::max(int(slack.width() / step), 1);
    const int rows = std::max(int(slack.height() / step), 1);
    for (int row = 0; row <= rows; ++row) {
        for (int column = 0; column <= columns; ++column) {
            const QRectF place({m_area.left() + edgeClearance + 0.5 + slack.width() * column / columns,
                                m_area.top() + edgeClearance + 0.5 + slack.height() * row / rows},
                               size);
            if (isFree(place))
                places.push_back(place);
        }
    }
    return places;
}

std::optional<QRectF> FreeSpace::placeNear(QPointF point, QSizeF size) const {
    constexpr double costOfCrossing = 4;
    std::optional<QRectF> best;
    double least = infinity;
    for (const QRectF& place : freePlaces(size, std::max(cellSize, m_area.width() / 160))) {
        const QLineF leader(point, nearestPoint(place, point));
        // Of places that are as near, the one above and to the right is the one that readers expect.
        const double bias = (place.center().y() > point.y() ? 2 : 0) + (place.center().x() < point.x() ? 1 : 0);
        double cost = leader.length() + bias;
        if (cost < least)
            cost += costOfCrossing * crossings(leader);
        const auto isStruck = [&](const QRectF& text) {
            return !clipLine(QPolygonF({leader.p1(), leader.p2()}), text).empty();
        };
        if (cost < least && std::ranges::any_of(m_texts, isStruck))
            cost += 2 * m_area.width();
        if (cost < least) {
            least = cost;
            best = place;
        }
    }
    return best;
}

std::optional<QRectF> FreeSpace::placeAnywhere(QSizeF size) const {
    const std::vector<QRectF> places = freePlaces(size, m_area.width() / 60);
    std::optional<QRectF> best;
    double widest = -1;
    for (const QRectF& place : places) {
        for (double margin = widest + 1; isFree(place.adjusted(-margin, -margin, margin, margin)); margin += 1) {
            widest = margin;
            best = place;
        }
    }
    return best;
}

QRectF placedWithin(const QRectF& bounds, QPointF middle, QSizeF size) {
    const QRectF corners(bounds.topLeft(), (bounds.size() - size).expandedTo({0, 0}));
    return {nearestPoint(corners, middle - QPointF(size.width(), size.height()) / 2), size};
}

QPointF nearestPoint(const QRectF& rectangle, QPointF point) {
    return {std::clamp(point.x(), rectangle.left(), rectangle.right()),
            std::clamp(point.y(), rectangle.top(), rectangle.bottom())};
}

} // namespace nines
