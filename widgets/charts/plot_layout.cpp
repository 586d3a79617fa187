#include "widgets/charts/plot_layout.h"

#include "widgets/charts/free_space.h"
#include "widgets/charts/ticks.h"

#include <QPainter>

#include <algorithm>

namespace nines {
namespace {

using LegendPlace = Figure::LegendPlace;

constexpr double tickLabelGap = 8;
constexpr double titleGap = 6;
constexpr double smallestArea = 20;
constexpr double legendPadding = 6;

double withGap(double length, double gap) {
    return length > 0 ? length + gap : 0;
}

TextBlock fittedText(const Label& text, const Typeface& face, double width, int lines, Qt::Alignment alignment,
                     double leading = 1) {
    const TextBlock whole(text, face, width, alignment, leading);
    return whole.lineCount() <= lines
               ? whole
               : TextBlock(elided(text, face, 0.85 * lines * width), face, width, alignment, leading);
}

} // namespace

PlotLayout::PlotLayout(const Figure& figure, QSizeF size, const Theme& theme, Lettering lettering)
    : m_faces(figure.page, lettering), m_frame(fitAxes(figure)),
      m_hasInnerLegend(figure.legend != LegendPlace::None &&
                       (figure.legendPlace || figure.legend >= LegendPlace::TopLeft)) {
    // On a page the margins around the figure are the page's own.
    const double margin = figure.page.width ? 4 : lettering.size - 3;
    const double gap = lettering.size - 3;
    const QRectF page = QRectF({}, size).adjusted(margin, margin, -margin, -margin);
    if (figure.showsTitle)
        m_title = fittedText(figure.title, m_faces.title, page.width(), 2, Qt::AlignLeft, 1.08);
    if (figure.showsSubtitle)
        m_subtitle = fittedText(figure.subtitle, m_faces.text, page.width(), 4, Qt::AlignLeft, 1.08);
    m_titleBox = {page.topLeft(), m_title.size()};
    m_subtitleBox = {page.topLeft() + QPointF(0, withGap(m_title.height(), 2)), m_subtitle.size()};
    const double top = page.top() + withGap(m_subtitleBox.bottom() - page.top(), gap);

    const bool isColumn = m_hasInnerLegend || figure.legend == LegendPlace::Right;
    if (figure.legend != LegendPlace::None) {
        m_legend = Legend(figure, theme, m_faces.labels,
                          isColumn ? QSizeF(page.width() * 0.45, page.height() * 0.7)
                                   : QSizeF(page.width(), page.height() / 3),
                          isColumn);
    }
    QRectF room(QPointF(page.left(), top), page.bottomRight());
    if (!m_hasInnerLegend && figure.legend == LegendPlace::Right)
        room.setRight(room.right() - withGap(m_legend.size().width(), gap));
    else if (!m_hasInnerLegend && figure.legend == LegendPlace::Above)
        room.setTop(room.top() + withGap(m_legend.size().height(), titleGap));
    else if (!m_hasInnerLegend)
        room.setBottom(room.bottom() - withGap(m_legend.size().height(), titleGap));

    // On the middles of pixels, the frame is sharp on a screen.
    const QRectF& area = m_frame.area = fitArea(figure, room, page).translated(0.5, 0.5);
    const double left = std::min(area.center().x() - m_xTitle.width() / 2, page.right() - m_xTitle.width());
    m_xTitleBox = {QPointF(left, area.bottom() + tickLabelGap + m_xLabels.largest.height() + titleGap / 2),
                   m_xTitle.size()};
    m_yTitleBox = {QPointF(page.left(), area.center().y() - m_yTitle.width() / 2), m_yTitle.size().transposed()};
    placeLegend(figure, page, top);
}

/// The labels and the area depend on each other, and settle within a few rounds.
QRectF PlotLayout::fitArea(const Figure& figure, const QRectF& room, QRectF page) {
    QRectF area = room;
    for (int round = 0; round < 3; ++round) {
        m_xTitle = fittedText(figure.x.title, m_faces.text, room.width(), 2, Qt::AlignHCenter);
        m_yTitle = fittedText(figure.y.title, m_faces.text, area.height(), 3, Qt::AlignHCenter);
        m_xLabels = fitTickLabels(m_frame.x, Qt::Horizontal, area.width(), page.height() / 4, m_faces.labels);
        m_yLabels = fitTickLabels(m_frame.y, Qt::Vertical, area.height(), page.width() * widestNames, m_faces.labels);
        if (figure.map)
            m_heatMap.emplace(*figure.map, m_faces.labels, area.height(), figure.page.isGrey);
        const double overhang = m_xLabels.largest.width() / 2 + 1;
        const double lastTick = m_xLabels.ticks.empty() ? 0 : m_frame.x.position(m_xLabels.ticks.back().value);
        const double left =
            std::max(withGap(m_yTitle.height(), titleGap) + m_yLabels.largest.width() + tickLabelGap, overhang);
        const double right =
            std::max({m_heatMap ? m_heatMap->width() : 0, overhang - (1 - lastTick) * area.width(), 2.0});
        // The label of a tick at the very top rises above the area.
        const double top = std::max(room.top(), page.top() + m_faces.labels.font.pixelSize() / 2.0);
        const double bottom = withGap(m_xTitle.height(), titleGap / 2) + m_xLabels.largest.height() + tickLabelGap;
        area = QRectF(QPointF(room.left() + left, top), QPointF(room.right() - right, room.bottom() - bottom)).toRect();
        area.setSize(area.size().expandedTo({smallestArea, smallestArea}));
    }
    return area;
}

void PlotLayout::placeLegend(const Figure& figure, const QRectF& page, double top) {
    const QRectF& area = m_frame.area;
    m_legendBox = QRectF({}, m_legend.size());
    if (m_legendBox.isEmpty())
        return;
    if (m_hasInnerLegend) {
        m_legendBox.adjust(0, 0, 2 * legendPadding, legendPadding);
        const bool isRight = figure.legend == LegendPlace::TopRight || figure.legend == LegendPlace::BottomRight;
        const QPointF corner(isRight ? 1 : 0, figure.legend <= LegendPlace::TopRight ? 1 : 0);
        m_legendBox = placedWithin(area.adjusted(legendPadding, legendPadding, -legendPadding, -legendPadding),
                                   m_frame.pixelAt(figure.legendPlace.value_or(corner)), m_legendBox.size());
    } else if (figure.legend == LegendPlace::Right) {
        m_legendBox.moveTopRight({page.right(), area.top()});
    } else {
        // Centred on the area, as far as the width of its rows allows.
        const double y = figure.legend == LegendPlace::Above ? top + m_legendBox.height() / 2 : page.bottom();
        m_legendBox = placedWithin(page, {area.center().x(), y}, m_legendBox.size());
    }
}

std::vector<FigureText> PlotLayout::texts(const Figure& figure) const {
    std::vector<FigureText> all{
        FigureText{m_titleBox, figure.title, {"title"}}, FigureText{m_subtitleBox, figure.subtitle, {"subtitle"}},
        FigureText{m_xTitleBox, figure.x.title, {"x-label"}}, FigureText{m_yTitleBox, figure.y.title, {"y-label"}}};
    if (m_heatMap)
        all.push_back({m_heatMap->titleBox(m_frame.area), figure.map->scale.title, {"scale-label"}});
    for (FigureText text : m_legend.texts()) {
        text.box.translate(m_legendBox.center() - QRectF({}, m_legend.size()).center());
        text.placeKey = "legend";
        text.movedBox = m_legendBox;
        all.push_back(text);
    }
    std::erase_if(all, [](const FigureText& text) { return text.box.isEmpty(); });
    return all;
}

void PlotLayout::paint(QPainter& painter, const Theme& theme) const {
    painter.setPen(QPen(theme.mutedInk, 1, Qt::SolidLine, Qt::FlatCap, Qt::MiterJoin));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(m_frame.area);
    paintTicks(painter, theme);
    m_title.draw(painter, m_titleBox.topLeft(), theme.ink);
    m_subtitle.draw(painter, m_subtitleBox.topLeft(), theme.mutedInk);
    m_xTitle.draw(painter, m_xTitleBox.topLeft(), theme.ink);
    m_yTitle.drawUpwards(painter, m_yTitleBox.center(), theme.ink);
    if (!innerLegend().isEmpty()) {
        painter.setPen(QPen(theme.mutedInk, 0.7));
        painter.setBrush(theme.paper);
        painter.drawRect(m_legendBox);
    }
    m_legend.paint(painter, m_legendBox.center() - QRectF({}, m_legend.size()).center(), theme);
}

void PlotLayout::paintTicks(QPainter& painter, const Theme& theme) const {
    const QRectF& area = m_frame.area;
    const auto paintAxis = [&](const AxisScale& scale, const TickLabels& labels, const QLineF& edge, QPointF outwards) {
        const auto mark = [&](double value, double length, double width) {
            const QPointF point = edge.pointAt(scale.position(value));
            painter.setPen(QPen(theme.mutedInk, width, Qt::SolidLine, Qt::FlatCap));
            painter.drawLine(point, point + length * outwards);
            return point;
        };
        for (const Axis::Tick& tick : labels.ticks) {
            const QPointF point = mark(tick.value, 4.5, 1);
            const bool isBelow = outwards.y() > 0 && !labels.isUpright;
            const TextBlock text(tick.label, m_faces.labels, TextBlock::unlimited,
                                 isBelow ? Qt::AlignHCenter : Qt::AlignRight);
            if (labels.isUpright)
                text.drawUpwards(painter, point + QPointF(0, tickLabelGap + text.width() / 2), theme.ink);
            else
                text.draw(painter,
                          point + (isBelow ? QPointF(-text.width() / 2, tickLabelGap)
                                           : QPointF(-tickLabelGap - text.width(), -text.height() / 2)),
                          theme.ink);
        }
        if (scale.isLogarithmic() && scale.axis().ticks.empty()) {
            for (const double value : minorLogTicks(scale.minimum(), scale.maximum(), edge.length()))
                mark(value, 2.5, 0.7);
        }
    };
    paintAxis(m_frame.x, m_xLabels, {area.bottomLeft(), area.bottomRight()}, {0, 1});
    paintAxis(m_frame.y, m_yLabels, {area.bottomLeft(), area.topLeft()}, {-1, 0});
}

} // namespace nines
