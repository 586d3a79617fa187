#pragma once

#include "widgets/charts/free_space.h"
#include "widgets/charts/lettering.h"
#include "widgets/look/theme.h"

#include <QLineF>

namespace nines {

/// The guides and markers of a figure, with labels that keep off the data, the edges and each other.
class Annotations {
public:
    Annotations() = default;
    /// Takes from `space` what it draws on. A label for which there is no room is left to hovering.
    Annotations(const Figure& figure, const Frame& frame, FreeSpace& space, const Typefaces& faces, const Theme& theme);

    void paint(QPainter& painter, const Theme& theme) const;
    std::vector<FigureText> texts() const;

private:
    struct Pin {
        QPointF centre;
        Marker::Role role;
        std::optional<QLineF> drop; ///< down to the axis, from a point that was found
    };

    struct PlacedLabel {
        QString key; ///< the start of those that style it
        Label pattern;
        QColor colour;
        TextBlock text;
        QRectF box;
        std::optional<QLineF> leader;
    };

    /// A label that has yet to be placed, at a marker or along a guide.
    struct Wanted {
        PlacedLabel label;
        Label text;
        Typeface face;
        QLineF subject; ///< of no length for a marker
        LabelPlace place;
    };

    void place(Wanted wanted, const Frame& frame, FreeSpace& space);
    bool placeAtMarker(Wanted& wanted, const FreeSpace& space) const;
    static bool placeAlongGuide(Wanted& wanted, const FreeSpace& space);

    std::vector<QLineF> m_guides;
    std::vector<Pin> m_pins;
    std::vector<PlacedLabel> m_labels;
    double m_widestLabel = 0;
    bool m_isOverColour = false;
};

} // namespace nines
