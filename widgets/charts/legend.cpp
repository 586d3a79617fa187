#include "widgets/charts/legend.h"

#include "core/presentation/style.h"
#include "core/support/tr.h"

#include <QPainter>

#include <algorithm>

namespace nines {
namespace {

constexpr double swatchWidth = 28;
constexpr double swatchGap = 7;
constexpr double entryGap = 20;

} // namespace

Legend::Legend(const Figure& figure, const Theme& theme, const Typeface& face, QSizeF room, bool isColumn) {
    for (std::size_t i = 0; i < figure.series.size(); ++i) {
        const Series& series = figure.series[i];
        if (!series.name.isEmpty())
            add(series.name, stylekey::ofSeries(figure, i) + "-name", {series.style, lookOf(figure, series, theme)});
    }
    const Swatch shade{Series::Style::Band,
                       SeriesLook{QPen(blend(theme.badSurface, theme.bad, 0.3), 0.8), theme.badSurface}};
    for (std::size_t i = 0; i < figure.regions.size(); ++i) {
        if (!figure.regions[i].label.isEmpty())
            add(figure.regions[i].label, stylekey::ofRegion(i) + "-text", shade);
    }
    arrange(face, room.width(), isColumn);

    const auto fits = [&](const Entry& entry) { return entry.box.top() == 0 || entry.box.bottom() <= room.height(); };
    const std::size_t listed = std::ranges::count_if(m_entries, fits);
    if (const std::size_t all = m_entries.size(); listed < all) {
        m_entries.resize(std::max<std::size_t>(listed - 1, 1));
        m_entries.push_back({.name = Tr::tr("and %1 more").arg(all - m_entries.size())});
        arrange(face, room.width(), isColumn);
    }
}

void Legend::add(const Label& name, const QString& key, const Swatch& swatch) {
    auto entry = std::ranges::find(m_entries, name, &Entry::name);
    if (entry == m_entries.end())
        entry = m_entries.insert(entry, {.name = name});
    entry->keys << key;
    if (std::ranges::find(entry->swatches, swatch.style, &Swatch::style) == entry->swatches.end())
        entry->swatches.push_back(swatch);
}

void Legend::arrange(const Typeface& face, double width, bool isColumn) {
    for (Entry& entry : m_entries)
        entry.text = TextBlock(entry.name, face, width - swatchWidth - swatchGap);
    for (std::size_t rows = isColumn ? m_entries.size() : 1; rows <= m_entries.size() && rows > 0; ++rows) {
        arrangeIn((m_entries.size() + rows - 1) / rows);
        if (m_size.width() <= width)
            return;
    }
}

void Legend::arrangeIn(std::size_t columns) {
    std::vector<double> widths(columns);
    for (std::size_t i = 0; i < m_entries.size(); ++i)
        widths[i % columns] = std::max(widths[i % columns], swatchWidth + swatchGap + m_entries[i].text.width());
    m_size = {0, 0};
    QPointF corner;
    for (std::size_t i = 0; i < m_entries.size(); ++i) {
        corner =
            i % columns == 0 ? QPointF(0, m_size.height()) : corner + QPointF(widths[i % columns - 1] + entryGap, 0);
        const QRectF& box = m_entries[i].box =
            QRectF(corner, m_entries[i].text.size() + QSizeF(swatchWidth + swatchGap, 1));
        m_size = m_size.expandedTo({box.right(), box.bottom()});
    }
}

std::vector<FigureText> Legend::texts() const {
    std::vector<FigureText> all;
    for (const Entry& entry : m_entries)
        all.push_back({entry.box, entry.name, entry.keys});
    return all;
}

void Legend::paint(QPainter& painter, QPointF topLeft, const Theme& theme) const {
    for (const Entry& entry : m_entries) {
        const QPointF corner = topLeft + entry.box.topLeft();
        const QPointF middle = corner + QPointF(swatchWidth / 2, entry.text.height() / entry.text.lineCount() / 2);
        const QPointF half(swatchWidth / 2, 0);
        for (const Swatch& swatch : entry.swatches) {
            painter.setPen(swatch.look.pen);
            painter.setBrush(swatch.look.fill);
            if (swatch.style == Series::Style::Points)
                drawSymbol(painter, swatch.look.symbol, middle, SeriesLook::symbolSize);
            else if (swatch.style >= Series::Style::Band)
                painter.drawRect(QRectF(middle - half - QPointF(0, 5.5), QSizeF(swatchWidth, 11)));
            else
                painter.drawLine(middle - half, middle + half);
        }
        entry.text.draw(painter, corner + QPointF(swatchWidth + swatchGap, 0), theme.ink);
    }
}

} // namespace nines
