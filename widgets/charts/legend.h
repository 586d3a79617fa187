#pragma once

#include "widgets/charts/lettering.h"
#include "widgets/charts/series_look.h"

#include <QRectF>

namespace nines {

/// The named series and regions, in as many columns as fit, or in one. Series of one name share an entry.
class Legend {
public:
    Legend() = default;
    /// Entries beyond `room` are counted instead of listed.
    Legend(const Figure& figure, const Theme& theme, const Typeface& face, QSizeF room, bool isColumn);

    QSizeF size() const { return m_size; }
    /// From its top left corner.
    std::vector<FigureText> texts() const;
    void paint(QPainter& painter, QPointF topLeft, const Theme& theme) const;

private:
    struct Swatch {
        Series::Style style;
        SeriesLook look;
    };

    struct Entry {
        Label name;
        QStringList keys;
        std::vector<Swatch> swatches;
        TextBlock text;
        QRectF box;
    };

    void add(const Label& name, const QString& key, const Swatch& swatch);
    void arrange(const Typeface& face, double width, bool isColumn);
    void arrangeIn(std::size_t columns);

    std::vector<Entry> m_entries;
    QSizeF m_size{0, 0};
};

} // namespace nines
