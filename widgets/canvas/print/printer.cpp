#include "widgets/canvas/print/printer.h"

#include "widgets/look/page_look.h"

#include <QFontMetricsF>
#include <QPainter>

#include <algorithm>

namespace nines::canvas {
namespace {

/// Fonts come in whole pixels, so text is set at this size and scaled.
constexpr int settingSize = 12;

struct PrintedRun {
    QString text;
    double size;
    double width;
    double baseline; ///< below the top of the row
};

QList<PrintedRun> printedRuns(const TextLine& line, const QFont& font, double smallest) {
    const QFontMetricsF metrics(font);
    QList<PrintedRun> runs;
    for (const Label::Run& run : line.label.runs()) {
        const double size = std::max(smallest, line.style.size * (run.script == Label::Script::Normal ? 1 : 0.75));
        const double baseline = run.script == Label::Script::Subscript     ? 1.18
                                : run.script == Label::Script::Superscript ? 0.62
                                                                           : 0.97;
        runs.append(
            {run.text, size, metrics.horizontalAdvance(run.text) * size / settingSize, baseline * line.style.size});
    }
    return runs;
}

} // namespace

std::vector<const Lettering*> letteringsOf(const Glyph& glyph) {
    std::vector<const Lettering*> all{&glyph.caption};
    for (const Lettering& text : glyph.texts)
        all.push_back(&text);
    std::erase_if(all, [](const Lettering* text) { return text->isEmpty(); });
    return all;
}

void Printer::print(QPainter& painter, const Drawing& drawing, const QRectF& area) const {
    std::vector<const Glyph*> seen;
    for (const Glyph& glyph : drawing.glyphs()) {
        if (glyph.bounds.intersects(area))
            seen.push_back(&glyph);
    }
    std::ranges::stable_sort(seen, {}, &Glyph::isNode);
    painter.save();
    if (!area.contains(drawing.bounds()))
        painter.setClipRect(area, Qt::IntersectClip);
    for (const Glyph* glyph : seen)
        glyph->paintShapes(painter, pageTheme(page));
    painter.restore();
    for (const Glyph* glyph : seen) {
        for (const Lettering* text : letteringsOf(*glyph)) {
            if (!area.contains(text->rect()))
                continue;
            if (text == &glyph->caption && !glyph->leader.isNull()) {
                painter.setPen(QPen(pageTheme(page).accent, 0.8));
                painter.drawLine(glyph->leader);
                painter.fillPath(circlePath(glyph->leader.p2(), 2), pageTheme(page).accent);
            }
            print(painter, *text);
        }
    }
}

void Printer::print(QPainter& painter, const Lettering& text) const {
    // The room that labels keep around them. A line that grows by more is condensed.
    constexpr double slack = 6;
    const bool isFlushLeft = text.rows().size() > 1 &&
                             std::ranges::all_of(text.rows(), [](const auto& row) { return row.rect.left() == 0; });
    for (const Lettering::Row& row : text.rows()) {
        const QFont font = pageFont(page, settingSize, row.line.style.isBold ? QFont::Bold : QFont::Normal);
        const QList<PrintedRun> runs = printedRuns(row.line, font, smallest);
        double width = 0;
        for (const PrintedRun& run : runs)
            width += run.width;
        const double condensing = std::min(1.0, (text.rect().width() + slack) / std::max(width, 1.0));
        double x = isFlushLeft ? text.rect().left() : text.rect().center().x() - condensing * width / 2;
        for (const PrintedRun& run : runs) {
            painter.save();
            painter.setPen(colourOf(row.line.style.shade, pageTheme(page)));
            painter.setFont(font);
            painter.translate(x, text.rect().top() + row.rect.top() + run.baseline);
            painter.scale(condensing * run.size / settingSize, run.size / settingSize);
            painter.drawText(QPointF(), run.text);
            painter.restore();
            x += condensing * run.width;
        }
    }
}

} // namespace nines::canvas
