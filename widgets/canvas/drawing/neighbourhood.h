#pragma once

#include "core/support/error.h"

#include <QHash>
#include <QPolygonF>

#include <vector>

namespace nines::canvas {

/// Finds the elements near a place, by a grid of cells. It may name too many, as it forgets nothing that has moved.
class Neighbourhood {
public:
    void add(Id id, const QRectF& rect);
    void add(Id id, const QPolygonF& track);

    std::vector<Id> near(const QRectF& rect) const;
    std::vector<Id> near(const QPolygonF& track) const;

private:
    void addTo(const std::vector<quint64>& cells, Id id);
    std::vector<Id> within(const std::vector<quint64>& cells) const;

    QHash<quint64, std::vector<Id>> m_cells;
};

} // namespace nines::canvas
