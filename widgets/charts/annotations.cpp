#include "widgets/charts/annotations.h"

#include "widgets/charts/series_look.h"

#include <QPainter>

#include <algorithm>
#include <array>

namespace nines {
namespace {

constexpr double pinRadius = 7;
constexpr QSizeF labelPadding(8, 4);

QLineF lineOf(const Guide& guide, const Frame& frame) {
    const QPointF pixel = frame.map(guide.value, guide.value);
    const QRectF& area = frame.area;
    return guide.orientation == Qt::Horizontal ? QLineF(area.left(), pixel.y(), area.right(), pixel.y())
                                               : QLineF(pixel.x(), area.top(), pixel.x(), area.bottom());
}

/// Places along both sides of a guide, from its ends inwards.
std::vector<QRectF> placesAlong(const QLineF& line, QSizeF size) {
    constexpr double gap = 5;
    constexpr int steps = 24;
    const bool isHorizontal = line.dy() == 0;
    const double travel = line.length() - (isHorizontal ? size.width() : size.height()) - 2 * gap;
    std::vector<QRectF> places;
    for (int step = 0; step <= steps; ++step) {
        const double inwards = travel * step / (2 * steps);
        for (const double along : {gap + inwards, gap + travel - inwards}) {
            const auto offsets = isHorizontal ? std::array{QPointF(along, -gap - size.height()), QPointF(along, gap)}
                                              : std::array{QPointF(gap, along), QPointF(-gap - size.width(), along)};
            for (const QPointF offset : offsets)
                places.emplace_back(line.p1() + offset, size);
        }
    }
    return places;
}

} // namespace

Annotations::Annotations(const Figure& figure, const Frame& frame, FreeSpace& space, int fontSize, const Theme& theme)
    : m_widestLabel(frame.area.width() * 0.6), m_isOverColour(figure.map.has_value()) {
    std::vector<const Guide*> guides;
    for (const Guide& guide : figure.guides) {
        if (const QLineF line = lineOf(guide, frame); frame.holds(line.p1())) {
            guides.push_back(&guide);
            m_guides.push_back(line);
            space.take(QPolygonF({line.p1(), line.p2()}));
        }
    }
    std::vector<const Marker*> markers;
    // Critical points choose their places first.
    for (const Marker::Role role : {Marker::Role::Critical, Marker::Role::Nominal}) {
        for (const Marker& marker : figure.markers) {
            if (marker.role == role && frame.holds(frame.map(marker.x, marker.y)))
                markers.push_back(&marker);
        }
    }
    for (const Marker* marker : markers) {
        const QPointF centre = frame.map(marker->x, marker->y);
        m_pins.push_back({centre, marker->role == Marker::Role::Critical});
        space.take(QRectF(centre - QPointF(pinRadius, pinRadius), QSizeF(2 * pinRadius, 2 * pinRadius)));
        if (m_pins.back().isCritical && !m_isOverColour) {
            m_drops.emplace_back(centre, QPointF(centre.x(), frame.area.bottom()));
            space.take(QPolygonF({m_drops.back().p1(), m_drops.back().p2()}));
        }
    }
    for (std::size_t i = 0; i < markers.size(); ++i)
        labelMarker(*markers[i], m_pins[i].centre, space, fontSize, theme);
    for (std::size_t i = 0; i < guides.size(); ++i)
        labelGuide(guides[i]->label, m_guides[i], space, fontSize, theme);
}

void Annotations::labelMarker(const Marker& marker, QPointF centre, FreeSpace& space, int fontSize,
                              const Theme& theme) {
    if (marker.label.isEmpty())
        return;
    const bool isCritical = marker.role == Marker::Role::Critical;
    const QFont font = printFont(fontSize, isCritical ? QFont::Bold : QFont::Normal);
    for (const double widest : {m_widestLabel, m_widestLabel / 2}) {
        const TextBlock text(marker.label, font, widest);
        const std::optional<QRectF> box = space.placeNear(centre, text.size() + labelPadding);
        if (!box)
            continue;
        PlacedLabel label{text, *box, isCritical ? theme.bad : theme.ink};
        if (const QLineF leader(centre, nearestPoint(*box, centre)); leader.length() > 3 * pinRadius) {
            label.leader = leader;
            space.take(QPolygonF({leader.p1(), leader.p2()}));
        }
        space.take(*box);
        m_labels.push_back(label);
        return;
    }
}

void Annotations::labelGuide(const Label& label, const QLineF& line, FreeSpace& space, int fontSize,
                             const Theme& theme) {
    if (label.isEmpty())
        return;
    const TextBlock text(label, printFont(fontSize), m_widestLabel);
    const QSizeF size = text.size() + QSizeF(labelPadding.width(), 0);
    const std::vector<QRectF> places = placesAlong(line, size);
    const auto beside = std::ranges::find_if(places, [&](const QRectF& place) { return space.isFree(place); });
    PlacedLabel placed{text, {}, theme.ink};
    if (beside != places.end()) {
        placed.box = *beside;
    } else {
        for (const double along : {0.03, 0.25, 0.5, 0.75, 0.97}) {
            const QPointF point = line.pointAt(along);
            const std::optional<QRectF> box = space.placeNear(point, size);
            if (!box)
                return;
            const QLineF leader(point, nearestPoint(*box, point));
            if (!placed.leader || leader.length() < placed.leader->length())
                placed = {text, *box, theme.ink, leader};
        }
    }
    space.take(placed.box);
    m_labels.push_back(placed);
}

void Annotations::paint(QPainter& painter, const Theme& theme) const {
    QPen dashed(theme.ink, 1.2, Qt::SolidLine, Qt::FlatCap);
    dashed.setDashPattern({6, 3.5});
    painter.setPen(dashed);
    for (const QLineF& guide : m_guides)
        painter.drawLine(guide);
    QPen dotted(theme.bad, 1.2, Qt::SolidLine, Qt::FlatCap);
    dotted.setDashPattern({1.5, 2});
    painter.setPen(dotted);
    for (const QLineF& drop : m_drops)
        painter.drawLine(drop);

    for (const PlacedLabel& label : m_labels) {
        if (label.leader) {
            painter.setPen(QPen(label.colour, 0.8));
            painter.drawLine(*label.leader);
        }
        if (m_isOverColour)
            painter.fillRect(label.box, theme.paper);
        label.text.draw(painter, label.box.center() - QPointF(label.text.width(), label.text.height()) / 2,
                        label.colour);
    }
    for (auto pin = m_pins.rbegin(); pin != m_pins.rend(); ++pin) {
        painter.setPen(pin->isCritical ? QPen(theme.paper, 1.2) : QPen(theme.ink, 1.8));
        painter.setBrush(pin->isCritical ? theme.bad : theme.paper);
        drawSymbol(painter, pin->isCritical ? SeriesLook::Symbol::Diamond : SeriesLook::Symbol::Circle, pin->centre,
                   pin->isCritical ? 2 * pinRadius + 1 : pinRadius + 2);
    }
}

std::vector<QRectF> Annotations::labelBoxes() const {
    std::vector<QRectF> boxes;
    for (const PlacedLabel& label : m_labels)
        boxes.push_back(label.box);
    return boxes;
}

} // namespace nines
