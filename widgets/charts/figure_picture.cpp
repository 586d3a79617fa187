#include "widgets/charts/figure_picture.h"

#include "widgets/charts/plot.h"
#include "widgets/look/page_look.h"

#include <QPainter>

#include <algorithm>
#include <cmath>

namespace nines {
namespace {

constexpr double usualWidth = 720;
constexpr double pixelsPerPoint = pixelsPerInch / 72.0;

/// That of the plotting area in which the data have room: a row for each category, or else a pleasing shape.
double areaHeightFor(const Figure& figure, double width, Lettering lettering) {
    const bool hasRows = !figure.y.ticks.empty() && std::ranges::all_of(figure.y.ticks, [](const Axis::Tick& tick) {
        return tick.value == std::floor(tick.value);
    });
    if (!hasRows)
        return 0.2 * width + (figure.map ? 11.0 : 9.5) * lettering.size + (lettering.size == Lettering().size ? 80 : 0);
    constexpr double mostCategories = 150;
    const Typeface face = Typefaces(figure.page, lettering).labels;
    int lines = 1;
    for (const Axis::Tick& tick : figure.y.ticks)
        lines = std::max(
            lines, std::min(TextBlock(tick.label, face, (PlotLayout::widestNames - 0.02) * width).lineCount(), 3));
    const double row = lines * (TextBlock("0", face).height() + 1) + 1;
    const double rows = std::clamp(double(figure.y.ticks.size()), 5.0, mostCategories);
    return row * std::max(rows + 1, 1.12 * rows);
}

double heightFor(const Figure& figure, double widthOnPage) {
    const FigureSetting setting = FigureSetting::of(figure.page, widthOnPage);
    const double width = widthOnPage / setting.scale;
    const double wanted = areaHeightFor(figure, width, setting.lettering);
    const double trial = wanted + 12 * setting.lettering.size;
    const double around =
        trial - PlotLayout(figure, {width, trial}, Theme::light(), setting.lettering).frame().area.height();
    return (wanted + around) * setting.scale;
}

} // namespace

FigureSetting FigureSetting::of(const PageStyle& page, double width) {
    constexpr double narrowColumn = 100 * pixelsPerMillimetre;
    constexpr double roomy = 170 * pixelsPerMillimetre;
    if (!page.fontSize && width > roomy)
        return {};
    // Fonts come in whole pixels, so the layout is made at one size of type and scaled to the one that is wanted.
    constexpr int layoutType = 16;
    constexpr double smallestPoints = 7;
    const double points = page.fontSize.value_or(width < narrowColumn ? 8 : 9);
    const int smallest = std::min(int(std::ceil(layoutType * smallestPoints / points)), layoutType);
    return {{layoutType, layoutType, smallest}, points * pixelsPerPoint / layoutType};
}

Picture pictureOf(const Figure& figure) {
    const PageStyle& page = figure.page;
    const double width = page.width ? *page.width * pixelsPerMillimetre : usualWidth;
    const auto paint = [figure](QPainter& painter, const QSizeF& size) {
        const FigureSetting setting = FigureSetting::of(figure.page, size.width());
        painter.save();
        painter.scale(setting.scale, setting.scale);
        Plot(figure, size / setting.scale, pageTheme(figure.page), setting.lettering).paint(painter);
        painter.restore();
    };
    return {.title = figure.title.plain(),
            .size = {width, page.height ? *page.height * pixelsPerMillimetre : heightFor(figure, width)},
            .paint = paint,
            .isElastic = true,
            .hasStyledSize = page.width || page.height,
            .heightFor = [figure](double chosen) { return heightFor(figure, chosen); }};
}

} // namespace nines
