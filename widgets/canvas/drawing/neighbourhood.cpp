#include "widgets/canvas/drawing/neighbourhood.h"

#include "widgets/canvas/drawing/geometry.h"

#include <algorithm>
#include <cmath>

namespace nines::canvas {
namespace {

constexpr double cellSize = 128;
constexpr double mostStepsInSegment = 200;

int cellOf(double coordinate) {
    return int(std::clamp(std::floor(coordinate / cellSize), -1e6, 1e6));
}

void appendCells(std::vector<quint64>& cells, const QRectF& rect) {
    for (int x = cellOf(rect.left()), right = cellOf(rect.right()); x <= right; ++x) {
        for (int y = cellOf(rect.top()), bottom = cellOf(rect.bottom()); y <= bottom; ++y) {
            const quint64 cell = quint64(quint32(x)) << 32 | quint32(y);
            if (cells.empty() || cells.back() != cell)
                cells.push_back(cell);
        }
    }
}

std::vector<quint64> cellsOf(const QRectF& rect) {
    std::vector<quint64> cells;
    appendCells(cells, rect);
    return cells;
}

std::vector<quint64> cellsOf(const QPolygonF& track) {
    std::vector<quint64> cells;
    for (qsizetype i = 1; i < track.size(); ++i) {
        const QPointF span = track[i] - track[i - 1];
        const double steps = std::ceil(lengthOf(span) / cellSize);
        for (double step = 0; step < std::min(steps, mostStepsInSegment); ++step)
            appendCells(
                cells,
                QRectF(track[i - 1] + span * (step / steps), track[i - 1] + span * ((step + 1) / steps)).normalized());
    }
    return cells;
}

} // namespace

void Neighbourhood::add(Id id, const QRectF& rect) {
    addTo(cellsOf(rect), id);
}

void Neighbourhood::add(Id id, const QPolygonF& track) {
    addTo(cellsOf(track), id);
}

std::vector<Id> Neighbourhood::near(const QRectF& rect) const {
    return within(cellsOf(rect));
}

std::vector<Id> Neighbourhood::near(const QPolygonF& track) const {
    return within(cellsOf(track));
}

void Neighbourhood::addTo(const std::vector<quint64>& cells, Id id) {
    for (const quint64 cell : cells) {
        std::vector<Id>& ids = m_cells[cell];
        if (std::find(ids.rbegin(), ids.rend(), id) == ids.rend())
            ids.push_back(id);
    }
}

std::vector<Id> Neighbourhood::within(const std::vector<quint64>& cells) const {
    std::vector<Id> ids;
    for (const quint64 cell : cells) {
        if (const auto found = m_cells.constFind(cell); found != m_cells.cend())
            ids.insert(ids.end(), found->begin(), found->end());
    }
    std::sort(ids.begin(), ids.end());
    ids.erase(std::unique(ids.begin(), ids.end()), ids.end());
    return ids;
}

} // namespace nines::canvas
