#include "widgets/report/illustrated_report.h"

#include "core/support/tr.h"
#include "widgets/canvas/print/sheets.h"
#include "widgets/charts/figure_picture.h"

#include <algorithm>
#include <utility>

namespace nines {
namespace {

/// A style for a wider page, such as a slide, shrinks as a whole.
PageStyle withinReport(PageStyle style) {
    const double scale = std::min(page::textWidth / style.width.value_or(page::textWidth), 1.0);
    style.width = scale * style.width.value_or(page::textWidth);
    if (style.height)
        style.height = std::min(scale * *style.height, page::tallestPicture);
    if (style.fontSize)
        style.fontSize = std::max(scale * *style.fontSize, page::smallestText);
    return style;
}

Picture printedPicture(Figure figure) {
    constexpr double usualFontSize = 8.25;
    constexpr double usualHeight = 68;
    const bool hasOwnSize = figure.page.width || figure.page.fontSize;
    figure.page = withinReport(figure.page);
    figure.page.fontSize = figure.page.fontSize.value_or(usualFontSize);
    // A chart of bars is as tall as its rows make it.
    const bool hasRows = std::ranges::count(figure.series, Series::Style::HorizontalBars, &Series::style) > 0;
    if (!hasOwnSize && !hasRows && !figure.page.height)
        figure.page.height = usualHeight;
    if (pictureOf(figure).size.height() > page::tallestPicture * pixelsPerMillimetre)
        figure.page.height = page::tallestPicture;
    return pictureOf(figure);
}

} // namespace

IllustratedReport::IllustratedReport(Report report, const Job& job) : m_report(std::move(report)) {
    std::vector<Report::Block> blocks = std::exchange(m_report.blocks, {});
    for (std::size_t i = 0; i < blocks.size(); ++i) {
        job.report(Tr::tr("Fitting the diagrams to the page"), double(i) / double(blocks.size()));
        const auto* illustration = std::get_if<Report::Illustration>(&blocks[i]);
        if (!illustration)
            m_report.blocks.push_back(std::move(blocks[i]));
        else if (const auto* drawing = std::get_if<Report::Drawing>(&illustration->subject))
            addSheets(*drawing, illustration->caption);
        else
            add(printedPicture(std::get<Figure>(illustration->subject)), illustration->caption);
    }
}

void IllustratedReport::add(Picture picture, const Label& caption) {
    picture.title = caption.plain();
    m_pictures.push_back(std::move(picture));
    m_report.blocks.emplace_back(Report::Illustration{pictureCount(), caption});
}

void IllustratedReport::addSheets(const Report::Drawing& drawing, const Label& caption) {
    std::vector<Picture> sheets;
    try {
        sheets = sheetsOf(drawing.model, drawing.results, drawing.project, withinReport(drawing.page));
    } catch (const Error& error) {
        m_report.blocks.emplace_back(Report::Paragraph{caption + " " + error.cause() + " " +
                                                       Tr::tr("It is left out, and the tables define it.")});
    }
    for (std::size_t i = 0; i < sheets.size(); ++i) {
        const QString pattern = sheets[i].title == drawing.model.name
                                    ? Tr::tr("This is sheet %1 of the %2 that show %3.")
                                    : Tr::tr("This is sheet %1 of the %2 that show %3, with what leads to %4.");
        const Label place = Label::format(
            pattern, {QString::number(i + 1), QString::number(sheets.size()), drawing.model.name, sheets[i].title});
        add(sheets[i], sheets.size() == 1 ? caption : i == 0 ? caption + " " + place : place);
    }
}

} // namespace nines
