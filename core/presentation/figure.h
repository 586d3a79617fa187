#pragma once

#include "core/expression/label.h"
#include "core/presentation/page_style.h"

#include <QPointF>

#include <optional>
#include <vector>

namespace nines {

struct Axis {
    enum class Scale { Linear, Logarithmic };

    struct Tick {
        double value;
        Label label;
    };

    Label title; ///< any unit ends it, in brackets
    Scale scale = Scale::Linear;
    /// The data are complements, so that 1 − 1e-18 keeps its digits. The axis runs backwards and is labelled 1 − x.
    bool showsComplement = false;
    std::optional<double> minimum; ///< absent to fit the data
    std::optional<double> maximum;
    std::vector<Tick> ticks;            ///< for categories and probability paper; empty for round numbers
    bool isComplementInPercent = false; ///< labels 100 (1 − x) instead
};

/// Values that an axis cannot show (NaN, or 0 on a logarithmic one) leave a gap.
struct Series {
    enum class Style { Line, DashedLine, ThinLine, Steps, Points, Band, Bars, HorizontalBars };
    enum class Dashes { Automatic, Solid, Dashed, Dotted, DashDot };

    Label name; ///< in the legend, unless empty
    Style style = Style::Line;
    std::vector<double> x;
    std::vector<double> y;
    std::vector<double> base;          ///< the other edge of a band; where each bar starts, if not at 0
    int colour = 0;                    ///< series that belong together share one; it also picks the dashes or symbol
    std::optional<unsigned> ownColour; ///< 0xRRGGBB
    Dashes dashes = Dashes::Automatic;
};

/// A label with its numbers kept apart, so that a style can round and convert them, and reword the rest.
struct Wording {
    struct Amount {
        double value = 0;
        QString unit;
        int digits = 4;
        bool isComplement = false;           ///< it is written as 1 − value
        std::optional<Qt::Orientation> axis; ///< the one whose unit it follows
    };

    Label pattern; ///< with %1, %2… for the amounts
    std::vector<Amount> amounts;

    Label label() const;
};

/// Where the user has put the middle of a label, in shares of the plotting area from its lower left corner.
using LabelPlace = std::optional<QPointF>;

/// A dashed line across the plot at one value of an axis, such as a target.
struct Guide {
    Qt::Orientation orientation = Qt::Horizontal;
    double value = 0;
    Label label;
    Wording wording; ///< of the label, if it holds numbers
    LabelPlace labelPlace;
};

/// A shaded range of the x axis.
struct Region {
    double from = 0;
    double to = 0;
    Label label;
};

struct Marker {
    enum class Role { Nominal, Critical, Optimum };

    Role role = Role::Nominal;
    double x = 0;
    double y = 0;
    Label label;     ///< may hold line breaks
    Wording wording; ///< of the label, if it holds numbers
    LabelPlace labelPlace;
};

/// Values over a grid, shown in colour.
struct HeatMap {
    std::vector<double> x;
    std::vector<double> y;
    std::vector<double> values; ///< row by row: `values[j * x.size() + i]`
    Axis scale;
};

struct Figure {
    enum class LegendPlace { Below, Above, Right, TopLeft, TopRight, BottomLeft, BottomRight, None };
    enum class Grid { Both, X, Y, None };

    Label title;
    Label subtitle; ///< the finding in words
    Axis x;
    Axis y;
    std::optional<HeatMap> map;
    std::vector<Region> regions;
    std::vector<Series> series;
    std::vector<Guide> guides;
    std::vector<Marker> markers;
    bool zoomsOnCritical = false; ///< adds an inset around the first critical marker
    Label caption;                ///< under it in a report: sentences that say what it shows and what to conclude

    // Set by `styled`.
    PageStyle page;
    bool showsTitle = true;
    bool showsSubtitle = true;
    LegendPlace legend = LegendPlace::Below;
    LabelPlace legendPlace; ///< wins over `legend`, unless that is `None`
    Grid grid = Grid::Both;
};

} // namespace nines
