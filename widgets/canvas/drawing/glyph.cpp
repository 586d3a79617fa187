#include "widgets/canvas/drawing/glyph.h"

#include <QPainter>

#include <algorithm>

namespace nines::canvas {

QRectF Glyph::box() const {
    QRectF united = isNode() ? QRectF() : grown(track.boundingRect(), 1);
    for (const Body& body : bodies)
        united |= body.box();
    return united;
}

double Glyph::distanceTo(QPointF point) const {
    if (!isNode())
        return canvas::distanceTo(track, point);
    return std::min(bodies.front().distanceTo(point), bodies.back().distanceTo(point));
}

const Field* Glyph::fieldAt(QPointF point) const {
    for (const Lettering& text : texts) {
        if (const Field* field = text.fieldAt(point))
            return field;
    }
    return caption.fieldAt(point);
}

std::optional<QRectF> Glyph::rectOf(const Field& field) const {
    for (const Lettering& text : texts) {
        if (const auto rect = text.rectOf(field))
            return rect;
    }
    return caption.rectOf(field);
}

QString Glyph::plainText() const {
    QStringList parts;
    for (const Lettering& text : texts)
        parts << text.plainText();
    parts << caption.plainText();
    parts.removeAll(QString());
    return parts.join('\n');
}

void Glyph::measure() {
    bounds = box();
    for (const Shape& shape : shapes)
        bounds |= grown(shape.path.boundingRect(), shape.width);
    for (const Lettering& text : texts) {
        if (!text.isEmpty())
            bounds |= grown(text.rect(), 2);
    }
    if (!caption.isEmpty())
        bounds |= grown(caption.rect(), 2);
}

void Glyph::paintShapes(QPainter& painter, const Theme& theme, Detail detail) const {
    for (const Shape& shape : shapes) {
        if (shape.isDetail && detail != Detail::Full)
            continue;
        // A pen of no width is a hairline, which Qt draws many times faster.
        QPen pen(colourOf(shape.line, theme), detail == Detail::Full ? shape.width : 0,
                 shape.line == Shade::None ? Qt::NoPen : Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin);
        if (shape.isDashed)
            pen.setDashPattern({4, 2.5});
        painter.setPen(pen);
        painter.setBrush(shape.fill == Shade::None ? QBrush() : QBrush(colourOf(shape.fill, theme)));
        if (detail == Detail::Sketch && !isNode())
            painter.drawPolyline(track);
        else
            painter.drawPath(shape.path);
    }
}

void Glyph::paintTexts(QPainter& painter, const Theme& theme) const {
    for (const Lettering& text : texts)
        text.paint(painter, theme);
    if (!leader.isNull()) {
        painter.setPen(QPen(theme.accent, 0.8));
        painter.drawLine(leader);
        painter.fillPath(circlePath(leader.p2(), 2), theme.accent);
    }
    caption.paint(painter, theme);
}

} // namespace nines::canvas
