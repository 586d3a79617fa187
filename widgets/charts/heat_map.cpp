#include "widgets/charts/heat_map.h"

#include "widgets/look/theme.h"

#include <QPainter>

#include <algorithm>
#include <array>
#include <cmath>

namespace nines {
namespace {

constexpr double scaleGap = 14;
constexpr double scaleWidth = 14;
constexpr double scaleLabelGap = 7;

QColor heatColour(double position) {
    constexpr std::array<QRgb, 6> stops{0x2b1a5e, 0x34508f, 0x27839a, 0x45b08a, 0xa5d56e, 0xfbf3a0};
    const double place = std::clamp(position, 0.0, 1.0) * (stops.size() - 1);
    const std::size_t below = std::min(std::size_t(place), stops.size() - 2);
    return blend(stops[below], stops[below + 1], place - double(below));
}

/// Each cell reaches halfway to its neighbours.
std::vector<double> cellEdges(const std::vector<double>& values, const AxisScale& scale) {
    std::vector<double> edges;
    for (std::size_t i = 0; i <= values.size(); ++i) {
        const double before = scale.position(values[i == 0 ? 0 : i - 1]);
        const double after = scale.position(values[std::min(i, values.size() - 1)]);
        edges.push_back(values.size() == 1 ? double(i) : std::clamp((before + after) / 2, 0.0, 1.0));
    }
    return edges;
}

/// Cells overlap a little, or viewers of PDF and SVG show seams between them.
void fillWithoutSeams(QPainter& painter, const QRectF& cell, const QRectF& area, const QColor& colour) {
    constexpr double overlap = 0.6;
    if (cell.width() > 0 && cell.height() > 0)
        painter.fillRect(cell.adjusted(-overlap, -overlap, overlap, overlap) & area, colour);
}

} // namespace

HeatMapPainter::HeatMapPainter(const HeatMap& map, const Typeface& face, double height, bool isGrey)
    : m_scale(map.scale, map.values, 0), m_face(face),
      m_labels(fitTickLabels(m_scale, Qt::Vertical, height, height, face)),
      m_title(map.scale.title, face, height, Qt::AlignHCenter), m_isGrey(isGrey) {}

QColor HeatMapPainter::colourAt(double position) const {
    return m_isGrey ? blend(0x303030, 0xf4f4f4, std::clamp(position, 0.0, 1.0)) : heatColour(position);
}

QRectF HeatMapPainter::titleBox(const QRectF& area) const {
    return {QPointF(area.right() + width() - m_title.height(), area.center().y() - m_title.width() / 2),
            m_title.size().transposed()};
}

double HeatMapPainter::width() const {
    return scaleGap + scaleWidth + 2 * scaleLabelGap + m_labels.largest.width() + m_title.height();
}

void HeatMapPainter::paintCells(QPainter& painter, const HeatMap& map, const Frame& frame) const {
    if (map.values.empty() || map.values.size() != map.x.size() * map.y.size())
        return;
    const std::vector<double> columns = cellEdges(map.x, frame.x);
    const std::vector<double> rows = cellEdges(map.y, frame.y);
    const QRectF& area = frame.area;
    const auto corner = [&](std::size_t column, std::size_t row) {
        return area.bottomLeft() + QPointF(columns[column] * area.width(), -rows[row] * area.height());
    };
    for (std::size_t row = 0; row < map.y.size(); ++row) {
        for (std::size_t column = 0; column < map.x.size(); ++column) {
            const double position = m_scale.position(map.values[row * map.x.size() + column]);
            const QRectF cell = QRectF(corner(column, row), corner(column + 1, row + 1)).normalized();
            if (!std::isnan(position))
                fillWithoutSeams(painter, cell, area, colourAt(position));
        }
    }
}

void HeatMapPainter::paintScale(QPainter& painter, const QRectF& area, const Theme& theme) const {
    constexpr int shades = 96;
    const QRectF bar(area.right() + scaleGap, area.top(), scaleWidth, area.height());
    for (int shade = 0; shade < shades; ++shade) {
        const QRectF strip(bar.left(), bar.bottom() - bar.height() * (shade + 1) / shades, bar.width(),
                           bar.height() / shades);
        fillWithoutSeams(painter, strip, bar, colourAt((shade + 0.5) / shades));
    }
    for (const Axis::Tick& tick : m_labels.ticks) {
        const QPointF point(bar.right(), bar.bottom() - m_scale.position(tick.value) * bar.height());
        const TextBlock text(tick.label, m_face);
        text.draw(painter, point + QPointF(scaleLabelGap, -text.height() / 2), theme.ink);
        painter.setPen(QPen(theme.mutedInk, 1));
        painter.drawLine(point, point + QPointF(4, 0));
    }
    painter.setPen(QPen(theme.mutedInk, 1));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(bar);
    m_title.drawUpwards(painter, titleBox(area).center(), theme.ink);
}

} // namespace nines
