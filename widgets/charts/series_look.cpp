#include "widgets/charts/series_look.h"

#include <QPainter>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <set>

namespace nines {
namespace {

using Style = Series::Style;

/// How many colours come before this one among the series that could be mistaken for it.
std::size_t rankOf(const Figure& figure, const Series& series) {
    const auto family = [](Style style) { return style == Style::Steps ? Style::Line : style; };
    std::set<int> earlier;
    for (const Series& other : figure.series) {
        if (family(other.style) == family(series.style) && other.colour < series.colour)
            earlier.insert(other.colour);
    }
    return earlier.size();
}

QPen curvePen(const QColor& colour, double width, const QList<double>& dashes) {
    QPen pen(colour, width, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin);
    if (!dashes.isEmpty())
        pen.setDashPattern(dashes);
    return pen;
}

} // namespace

SeriesLook lookOf(const Figure& figure, const Series& series, const Theme& theme) {
    static const std::array<QList<double>, 7> dashes{
        {{}, {5, 1.5}, {1, 1.2}, {5, 1.2, 1, 1.2}, {9, 2}, {4, 1.2, 1, 1.2, 1, 1.2}, {2, 3}}};
    constexpr std::array barStrengths{0.85, 0.35, 0.6, 0.15};
    constexpr std::size_t symbols = 4;
    QColor colour =
        series.ownColour.value_or(theme.series[std::size_t(std::abs(series.colour)) % theme.series.size()].rgb());
    if (const int grey = qGray(colour.rgb()); figure.page.isGrey)
        colour = QColor(grey, grey, grey);
    const std::size_t rank = rankOf(figure, series);
    const bool isAutomatic = series.dashes == Series::Dashes::Automatic;
    const QList<double>& pattern = dashes[isAutomatic ? rank % dashes.size() : std::size_t(series.dashes) - 1];
    switch (series.style) {
    case Style::Line: return {curvePen(colour, 2.2, pattern), colour};
    case Style::Steps: return {curvePen(colour, 1.7, pattern), colour};
    case Style::DashedLine:
        return {curvePen(colour, 1.5, isAutomatic ? QList{3.0 + 3 * double(rank % 3), 2.5} : pattern), colour};
    case Style::ThinLine: return {curvePen(colour, 0.9, pattern), colour};
    case Style::Points:
        return {QPen(colour, 1.1), blend(theme.paper, colour, rank % 2 == 0 ? 0.55 : 0.1),
                SeriesLook::Symbol(rank % symbols)};
    case Style::Band: return {Qt::NoPen, translucent(colour, 0.19F)};
    case Style::Bars:
    case Style::HorizontalBars: break;
    }
    // Bars under a curve are paler, so that the curve stands out, and so are grey ones, which would hide a guide.
    const bool isBackdrop = std::ranges::find(figure.series, Style::Line, &Series::style) != figure.series.end();
    const double strength = barStrengths[rank % barStrengths.size()] * (isBackdrop           ? 0.4
                                                                        : figure.page.isGrey ? 0.6
                                                                                             : 1);
    return {QPen(colour, 0.8, Qt::SolidLine, Qt::FlatCap, Qt::MiterJoin), blend(theme.paper, colour, strength)};
}

void drawSymbol(QPainter& painter, SeriesLook::Symbol symbol, QPointF centre, double size) {
    const QPointF right(size / 2, 0);
    const QPointF down(0, size / 2);
    switch (symbol) {
    case SeriesLook::Symbol::Circle: return painter.drawEllipse(centre, size / 2, size / 2);
    case SeriesLook::Symbol::Square: return painter.drawRect(QRectF(centre - right - down, centre + right + down));
    case SeriesLook::Symbol::Triangle:
        return painter.drawPolygon(QPolygonF({centre - down, centre + down + right, centre + down - right}));
    case SeriesLook::Symbol::Diamond:
        return painter.drawPolygon(QPolygonF({centre - down, centre + right, centre + down, centre - right}));
    }
}

} // namespace nines
