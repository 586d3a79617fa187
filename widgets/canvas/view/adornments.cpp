#include "widgets/canvas/view/adornments.h"

#include "widgets/canvas/view/hit.h"

#include <QPainter>

namespace nines::canvas {

void paintHalo(QPainter& painter, const Glyph& glyph, const QColor& colour, double pixel) {
    const double width = std::max(4.0, 2 * pixel);
    if (pixel > 4) {
        if (glyph.isNode())
            painter.fillRect(grown(glyph.box(), width), colour);
        return;
    }
    if (!glyph.isNode()) {
        painter.strokePath(glyph.shapes.front().path,
                           QPen(colour, 1.75 * width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        return;
    }
    // Each part is cut out of its halo, which may be painted over the node.
    for (const Body& body : glyph.bodies) {
        QPainterPath ring = body.outline(width + 1);
        ring.addPath(&body == &glyph.bodies.front() ? body.outline() : glyph.shapes.front().path);
        painter.fillPath(ring, colour);
    }
}

void paintTie(QPainter& painter, const Theme& theme, const Glyph& glyph, double pixel) {
    QRectF frame = glyph.box();
    for (const Shape& shape : glyph.shapes)
        frame |= shape.path.boundingRect();
    painter.setPen(QPen(theme.accent, 1.5 * pixel, Qt::DashLine));
    painter.setBrush(translucent(theme.accent, 0.08F));
    painter.drawRoundedRect(grown(frame, 3), 9, 9);
}

void paintHandles(QPainter& painter, const Theme& theme, const Drawing& drawing, const Edge& edge, double pixel) {
    painter.setPen(QPen(theme.accent, 1.5 * pixel));
    painter.setBrush(theme.paper);
    for (const Hit::Part end : {Hit::Part::Start, Hit::Part::End})
        painter.drawEllipse(endHandle(drawing, edge, end, pixel), 3.5 * pixel, 3.5 * pixel);
    for (const QPointF bend : edge.waypoints)
        painter.drawRect(grown({bend, bend}, 3.5 * pixel));
}

void paintPorts(QPainter& painter, const Theme& theme, const Glyph& glyph, double pixel) {
    const double radius = std::min(4.5 * pixel, 7.0);
    painter.setPen(QPen(theme.paper, radius / 3));
    painter.setBrush(theme.accent);
    for (const QPointF port : glyph.ports)
        painter.drawEllipse(port, radius, radius);
}

void paintProblemBadge(QPainter& painter, const Theme& theme, const Glyph& glyph, const QColor& colour, double pixel) {
    QPointF centre = along(glyph.track, 0.5).point;
    if (glyph.isNode()) {
        const Body& body = glyph.bodies.front();
        centre = body.rimTowards(body.box().topLeft() - body.centre, body.size.width() < 24 ? 6 : 0);
    }
    const double radius = std::clamp(7.0, 4 * pixel, 9 * pixel);
    painter.setPen(QPen(theme.paper, radius / 5));
    painter.setBrush(colour);
    painter.drawEllipse(centre, radius, radius);
    painter.setPen(QPen(theme.paper, radius / 4, Qt::SolidLine, Qt::RoundCap));
    painter.drawLine(centre - QPointF(0, 0.48 * radius), centre + QPointF(0, 0.08 * radius));
    painter.drawPoint(centre + QPointF(0, 0.48 * radius));
}

void paintGhost(QPainter& painter, const Theme& theme, const Glyph& glyph) {
    painter.save();
    painter.setOpacity(0.55);
    glyph.paintShapes(painter, theme);
    for (const Lettering& text : glyph.texts)
        text.paint(painter, theme);
    painter.restore();
}

void paintBubble(QPainter& painter, const Theme& theme, const QString& text, bool isRefusal, QPointF pointer,
                 const QRectF& room) {
    Lettering block(wrapped({text, {.shade = Shade::Paper}}, 300, 4), {}, Qt::AlignLeft);
    block.setBeside(pointer + QPointF(26, 30), {1, 1});
    const QRectF wanted = grown(block.rect(), 12);
    block.moveCentre(block.rect().center() + QPointF(std::min(0.0, room.right() - wanted.right()),
                                                     wanted.bottom() > room.bottom() ? -wanted.height() - 36 : 0));
    painter.setPen(Qt::NoPen);
    painter.setBrush(isRefusal ? theme.bad : theme.accent);
    painter.drawRoundedRect(block.rect().adjusted(-8, -5, 8, 5), 5, 5);
    block.paint(painter, theme);
}

void paintFirstSteps(QPainter& painter, const Theme& theme, const QString& text, const QRectF& room) {
    TextLines lines;
    for (const QString& sentence : text.split('\n')) {
        const TextStyle style{.size = lines.isEmpty() ? 16 : 13, .shade = Shade::Muted};
        lines << wrapped({sentence, style}, std::min(room.width() - 60, 560.0), 4) << TextLine{{}, {.size = 6}};
    }
    Lettering(lines, {room.center().x(), room.height() * 0.26}).paint(painter, theme);
}

} // namespace nines::canvas
