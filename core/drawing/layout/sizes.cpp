#include "core/drawing/layout/sizes.h"

#include "core/notations/block/block_notation.h"

#include <algorithm>
#include <cmath>

namespace nines::layout {
namespace {

double roundedUp(double value, double step) {
    return std::ceil(value / step) * step;
}

int lineCount(const QString& text, double pixelSize, double width) {
    int lines = 0;
    for (const QString& paragraph : text.split('\n')) {
        double used = width;
        for (const QString& word : paragraph.split(' ')) {
            const double needed = textWidth(word, pixelSize);
            if (used + needed >= width) {
                lines += 1 + int(needed / width);
                used = 0;
            }
            used += std::fmod(needed, width) + textWidth(" ", pixelSize);
        }
    }
    return lines;
}

} // namespace

QPointF snapped(QPointF point) {
    // Adding zero turns a negative zero, which files would show, into a plain one.
    return {std::round(point.x() / grid) * grid + 0.0, std::round(point.y() / grid) * grid + 0.0};
}

QRectF rectAround(QPointF centre, QSizeF size) {
    return {centre - QPointF(size.width(), size.height()) / 2, size};
}

double textWidth(const QString& text, double pixelSize) {
    double ems = 0;
    for (const QChar character : text) {
        if (QStringView(u" .,:;'!|()fijlrtI").contains(character))
            ems += 0.36;
        else if (QStringView(u"mwMW%").contains(character) || character.unicode() >= 0x2e80)
            ems += 0.98;
        else
            ems += character.isUpper() ? 0.72 : 0.63;
    }
    return ems * pixelSize;
}

QSizeF stateSize(const Node& state) {
    return {std::clamp(roundedUp(textWidth(state.name(), 13) + 22, 4), stateHeight, 200.0), stateHeight};
}

QSizeF noteSize(const Node& note) {
    const QString text = note.properties.text(element::text);
    const double width = std::clamp(roundedUp(textWidth(text, 12) + 28, 2 * grid), 120.0, 280.0);
    return {width, 20 + 15.0 * std::max(1, lineCount(text, 12, width - 20))};
}

QSizeF crewSize(const Node& crew) {
    return {std::clamp(roundedUp(textWidth(crew.name(), 12) + 70, 2 * grid), 160.0, 260.0), blockHeight};
}

QSizeF blockSize(const Node& node) {
    if (node.is(crew::kind))
        return crewSize(node);
    if (node.is(block::source) || node.is(block::sink))
        return {20, 20};
    if (node.is(block::junction))
        return node.properties.has(block::required) ? QSizeF(40, 40) : QSizeF(10, 10);
    const QString name = node.is(block::mirror) ? node.properties.text(component::original) : node.name();
    return {std::clamp(roundedUp(textWidth(name, 14) + 20, 2 * grid), 120.0, 220.0), blockHeight};
}

double descriptionGrowth(const Node& node) {
    if (!node.properties.has(element::description))
        return 0;
    const int lines = lineCount(node.properties.text(element::description), 10, treeNodeSize.width() - 10);
    return descriptionLineHeight * std::clamp(lines - 2, 0, 6);
}

} // namespace nines::layout
