#include "widgets/charts/legend.h"

#include "core/support/tr.h"

#include <QPainter>

#include <algorithm>

namespace nines {
namespace {

constexpr double swatchWidth = 28;
constexpr double swatchGap = 7;
constexpr double entryGap = 20;

} // namespace

Legend::Legend(const Figure& figure, const Theme& theme, const QFont& font, QSizeF room) {
    for (const Series& series : figure.series)
        add(series.name, {series.style, lookOf(figure, series, theme)});
    for (const Region& region : figure.regions)
        add(region.label,
            {Series::Style::Band, {QPen(blend(theme.badSurface, theme.bad, 0.3), 0.8), theme.badSurface}});
    arrange(font, room.width());

    const auto fits = [&](const Entry& entry) { return entry.box.top() == 0 || entry.box.bottom() <= room.height(); };
    const std::size_t listed = std::ranges::count_if(m_entries, fits);
    if (const std::size_t all = m_entries.size(); listed < all) {
        m_entries.resize(std::max<std::size_t>(listed - 1, 1));
        m_entries.push_back({.name = Tr::tr("and %1 more").arg(all - m_entries.size())});
        arrange(font, room.width());
    }
}

void Legend::add(const Label& name, const Swatch& swatch) {
    if (name.isEmpty())
        return;
    auto entry = std::ranges::find(m_entries, name, &Entry::name);
    if (entry == m_entries.end())
        entry = m_entries.insert(entry, {.name = name});
    if (std::ranges::find(entry->swatches, swatch.style, &Swatch::style) == entry->swatches.end())
        entry->swatches.push_back(swatch);
}

void Legend::arrange(const QFont& font, double width) {
    m_width = m_height = 0;
    for (auto first = m_entries.begin(); first != m_entries.end();) {
        double right = -entryGap;
        double bottom = m_height;
        auto end = first;
        for (; end != m_entries.end(); ++end) {
            end->text = TextBlock(end->name, font, width - swatchWidth - swatchGap);
            end->box = QRectF({right + entryGap, m_height}, end->text.size() + QSizeF(swatchWidth + swatchGap, 3));
            if (end != first && end->box.right() > width)
                break;
            right = end->box.right();
            bottom = std::max(bottom, end->box.bottom());
        }
        for (; first != end; ++first)
            first->box.translate(-right / 2, 0);
        m_width = std::max(m_width, right);
        m_height = bottom;
    }
}

void Legend::paint(QPainter& painter, QPointF topCentre, const Theme& theme) const {
    for (const Entry& entry : m_entries) {
        const QPointF corner = topCentre + entry.box.topLeft();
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
