#include "widgets/canvas/gestures/guides.h"

#include "core/drawing/layout/sizes.h"
#include "widgets/canvas/view/canvas_view.h"

#include <QPainter>

#include <cmath>

namespace nines::canvas {

void Guided::paint(QPainter& painter, const Theme& theme) const {
    QPen pen(theme.series[6], 1, Qt::DashLine);
    pen.setCosmetic(true);
    painter.setPen(pen);
    painter.drawLines(guides);
}

Guided guided(const CanvasView& view, const Pointer& wanted, const QSet<Id>& ignored) {
    const QPointF whole(std::round(wanted.at.x()) + 0.0, std::round(wanted.at.y()) + 0.0);
    if (wanted.isFree())
        return {whole};
    const double reach = std::min(7 * view.pixel(), 2 * layout::grid);
    const QRectF seen = view.visibleArea();
    std::optional<QPointF> column;
    std::optional<QPointF> row;
    for (const Node& node : view.editor().diagram().nodes()) {
        const QPointF other = *node.position;
        const QPointF apart = other - wanted.at;
        if (std::min(std::abs(apart.x()), std::abs(apart.y())) > reach || !seen.contains(other) ||
            ignored.contains(node.id))
            continue;
        std::optional<QPointF>& best = std::abs(apart.x()) < std::abs(apart.y()) ? column : row;
        if (!best || lengthOf(apart) < lengthOf(*best - wanted.at))
            best = other;
    }
    const QPointF plain = view.snapsToGrid() ? layout::snapped(wanted.at) : whole;
    Guided result{{column.value_or(plain).x(), row.value_or(plain).y()}};
    for (const std::optional<QPointF>& other : {column, row}) {
        if (other)
            result.guides << QLineF(*other, result.position);
    }
    return result;
}

} // namespace nines::canvas
