#include "widgets/charts/annotations.h"

#include "core/presentation/style.h"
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

struct PinLook {
    QColor colour;
    SeriesLook::Symbol symbol;
    double size;
    bool isFilled;
};

PinLook pinLookOf(Marker::Role role, const Theme& theme) {
    switch (role) {
    case Marker::Role::Critical: return {theme.bad, SeriesLook::Symbol::Diamond, 2 * pinRadius + 1, true};
    case Marker::Role::Optimum: return {theme.good, SeriesLook::Symbol::Triangle, 2 * pinRadius, true};
    case Marker::Role::Nominal: break;
    }
    return {theme.ink, SeriesLook::Symbol::Circle, pinRadius + 2, false};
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

Annotations::Annotations(const Figure& figure, const Frame& frame, FreeSpace& space, const Typefaces& faces,
                         const Theme& theme)
    : m_widestLabel(frame.area.width() * 0.75), m_isOverColour(figure.map.has_value()) {
    const auto patternOf = [](const auto& item) {
        return item.wording.amounts.empty() ? item.label : item.wording.pattern;
    };
    std::vector<Wanted> wanted;
    // The points that were found choose their places first.
    for (const Marker::Role role : {Marker::Role::Critical, Marker::Role::Optimum, Marker::Role::Nominal}) {
        const bool isFound = role != Marker::Role::Nominal;
        for (std::size_t i = 0; i < figure.markers.size(); ++i) {
            const Marker& marker = figure.markers[i];
            const QPointF centre = frame.map(marker.x, marker.y);
            if (marker.role != role || !frame.holds(centre))
                continue;
            m_pins.push_back({centre, role});
            space.take(QRectF(centre - QPointF(pinRadius, pinRadius), QSizeF(2 * pinRadius, 2 * pinRadius)));
            // An optimum lies between critical points, whose labels need that room.
            if (role == Marker::Role::Critical && !m_isOverColour) {
                const QLineF& drop = m_pins.back().drop.emplace(centre, QPointF(centre.x(), frame.area.bottom()));
                space.take(QPolygonF({drop.p1(), drop.p2()}));
            }
            wanted.push_back(
                {PlacedLabel{stylekey::ofMarker(figure, i), patternOf(marker), pinLookOf(role, theme).colour},
                 marker.label, isFound ? faces.bold : faces.labels, QLineF(centre, centre), marker.labelPlace});
        }
    }
    for (std::size_t i = 0; i < figure.guides.size(); ++i) {
        const Guide& guide = figure.guides[i];
        if (const QLineF line = lineOf(guide, frame); frame.holds(line.p1())) {
            m_guides.push_back(line);
            space.take(QPolygonF({line.p1(), line.p2()}));
            wanted.push_back({PlacedLabel{stylekey::ofGuide(i), patternOf(guide), theme.ink}, guide.label, faces.labels,
                              line, guide.labelPlace});
        }
    }
    // The others keep off those that the user has placed.
    for (const bool isPlaced : {true, false}) {
        for (const Wanted& one : wanted) {
            if (!one.text.isEmpty() && one.place.has_value() == isPlaced)
                place(one, frame, space);
        }
    }
}

void Annotations::place(Wanted wanted, const Frame& frame, FreeSpace& space) {
    PlacedLabel& label = wanted.label;
    label.text = TextBlock(wanted.text, wanted.face, m_widestLabel);
    if (wanted.place)
        label.box = placedWithin(frame.area, frame.pixelAt(*wanted.place), label.text.size() + labelPadding);
    else if (!(wanted.subject.isNull() ? placeAtMarker(wanted, space) : placeAlongGuide(wanted, space)))
        return;
    const QPointF anchor =
        nearestPoint(QRectF(wanted.subject.p1(), wanted.subject.p2()).normalized(), label.box.center());
    if (const QLineF leader(anchor, nearestPoint(label.box, anchor)); !label.leader && leader.length() > 3 * pinRadius)
        label.leader = leader;
    if (label.leader)
        space.take(QPolygonF({label.leader->p1(), label.leader->p2()}));
    space.takeForText(label.box);
    m_labels.push_back(label);
}

bool Annotations::placeAtMarker(Wanted& wanted, const FreeSpace& space) const {
    for (const double share : {1.0, 0.6, 0.4}) {
        const TextBlock text(wanted.text, wanted.face, share * m_widestLabel);
        if (const std::optional<QRectF> box = space.placeNear(wanted.subject.p1(), text.size() + labelPadding)) {
            wanted.label.text = text;
            wanted.label.box = *box;
            return true;
        }
    }
    return false;
}

bool Annotations::placeAlongGuide(Wanted& wanted, const FreeSpace& space) {
    PlacedLabel& label = wanted.label;
    const QSizeF size = label.text.size() + QSizeF(labelPadding.width(), 0);
    for (const QRectF& beside : placesAlong(wanted.subject, size)) {
        label.box = beside;
        if (space.isFree(beside))
            return true;
    }
    for (const double along : {0.03, 0.25, 0.5, 0.75, 0.97}) {
        const QPointF point = wanted.subject.pointAt(along);
        const std::optional<QRectF> box = space.placeNear(point, size);
        if (!box)
            return false;
        if (const QLineF leader(point, nearestPoint(*box, point));
            !label.leader || leader.length() < label.leader->length()) {
            label.box = *box;
            label.leader = leader;
        }
    }
    return true;
}

void Annotations::paint(QPainter& painter, const Theme& theme) const {
    QPen dashed(theme.ink, 1.2, Qt::SolidLine, Qt::FlatCap);
    dashed.setDashPattern({6, 3.5});
    painter.setPen(dashed);
    for (const QLineF& guide : m_guides)
        painter.drawLine(guide);
    for (const Pin& pin : m_pins) {
        QPen dotted(pinLookOf(pin.role, theme).colour, 1.2, Qt::SolidLine, Qt::FlatCap);
        dotted.setDashPattern({1.5, 2});
        painter.setPen(dotted);
        if (pin.drop)
            painter.drawLine(*pin.drop);
    }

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
        const PinLook look = pinLookOf(pin->role, theme);
        painter.setPen(look.isFilled ? QPen(theme.paper, 1.2) : QPen(look.colour, 1.8));
        painter.setBrush(look.isFilled ? look.colour : theme.paper);
        drawSymbol(painter, look.symbol, pin->centre, look.size);
    }
}

std::vector<FigureText> Annotations::texts() const {
    std::vector<FigureText> all;
    for (const PlacedLabel& label : m_labels)
        all.push_back({label.box, label.pattern, {label.key + "-text"}, label.key + "-at", label.box});
    return all;
}

} // namespace nines
