#include "widgets/canvas/editing/arrangement.h"

#include "core/drawing/layout/sizes.h"

#include <algorithm>

namespace nines::canvas {

void align(Diagram& diagram, const Drawing& drawing, const QList<Id>& nodes, Qt::AlignmentFlag side) {
    QRectF all;
    QPolygonF middles;
    for (const Id id : nodes) {
        all |= drawing.glyph(id)->box();
        middles << *diagram.node(id)->position;
    }
    const QPointF middle = layout::snapped(middles.boundingRect().center());
    for (const Id id : nodes) {
        const QRectF box = drawing.glyph(id)->box();
        QPointF& position = *diagram.editNode(id).position;
        switch (side) {
        case Qt::AlignLeft: position.rx() += all.left() - box.left(); break;
        case Qt::AlignRight: position.rx() += all.right() - box.right(); break;
        case Qt::AlignTop: position.ry() += all.top() - box.top(); break;
        case Qt::AlignBottom: position.ry() += all.bottom() - box.bottom(); break;
        case Qt::AlignHCenter: position.setX(middle.x()); break;
        default: position.setY(middle.y()); break;
        }
    }
}

void distribute(Diagram& diagram, const Drawing& drawing, const QList<Id>& nodes, Qt::Orientation direction) {
    const QPointF axis = direction == Qt::Horizontal ? QPointF(1, 0) : QPointF(0, 1);
    const auto start = [&](Id id) { return QPointF::dotProduct(drawing.glyph(id)->box().topLeft(), axis); };
    const auto end = [&](Id id) { return QPointF::dotProduct(drawing.glyph(id)->box().bottomRight(), axis); };
    QList<Id> order = nodes;
    std::ranges::sort(order, {}, [&](Id id) { return start(id) + end(id); });

    double spare = end(order.last()) - start(order.first());
    for (const Id id : std::as_const(order))
        spare -= end(id) - start(id);
    double next = start(order.first());
    for (const Id id : std::as_const(order)) {
        *diagram.editNode(id).position += axis * std::round(next - start(id));
        next += end(id) - start(id) + spare / double(order.size() - 1);
    }
}

QPointF stepToFreeRoom(const Drawing& drawing, const QRectF& wanted) {
    const auto stepAlong = [&](QPointF axis) {
        for (QPointF step;;) {
            const QRectF room = grown(wanted, 2 * layout::grid).translated(step);
            QRectF blocked;
            for (const Glyph& glyph : drawing.glyphs()) {
                if (glyph.isNode() && glyph.bounds.intersects(room))
                    blocked |= glyph.bounds;
            }
            if (blocked.isNull())
                return step;
            const double overlap = QPointF::dotProduct(blocked.bottomRight() - room.topLeft(), axis);
            step += layout::snapped(axis * (overlap + layout::grid));
        }
    };
    return std::ranges::min({stepAlong({1, 0}), stepAlong({0, 1})}, {}, lengthOf);
}

} // namespace nines::canvas
