#include "widgets/canvas/print/tiling.h"

#include "widgets/canvas/print/printer.h"

#include <algorithm>
#include <map>

namespace nines::canvas {
namespace {

struct Extent {
    double from;
    double to;
};

/// Ranges of at most that length which cover the whole, and each of the things in one piece.
std::vector<Extent> cutAround(std::vector<Extent> things, Extent whole, double length, std::size_t most) {
    constexpr int placesTried = 40;
    constexpr double shortestShare = 0.75;
    std::ranges::sort(things, {}, &Extent::from);
    std::vector<Extent> ranges;
    double start = whole.from;
    while (start + length < whole.to && ranges.size() <= most) {
        // The next range begins with the first thing that this one does not hold.
        Extent best{start + length / 8, start + length};
        for (int place = 0; place <= placesTried; ++place) {
            const double end = start + length * (1 - (1 - shortestShare) * place / placesTried);
            const auto first = std::ranges::lower_bound(things, start, {}, &Extent::from);
            const auto cut = std::find_if(first, things.end(), [&](const Extent& thing) { return thing.to > end; });
            const double next = cut == things.end() ? end : std::min(end, cut->from);
            // Going far counts for as much as repeating little.
            if (next > start && 2 * next - end > 2 * best.from - best.to)
                best = {next, end};
        }
        ranges.push_back({start, best.to});
        start = best.from;
    }
    ranges.push_back({start, whole.to});
    return ranges;
}

} // namespace

std::vector<Tile> tilesOf(const Drawing& drawing, const QRectF& area, QSizeF room, std::size_t most) {
    std::vector<QRectF> boxes;
    for (const Glyph& glyph : drawing.glyphs()) {
        if (glyph.isNode())
            boxes.push_back(grown(glyph.bounds, 1));
        else
            std::ranges::transform(letteringsOf(glyph), std::back_inserter(boxes),
                                   [](const Lettering* text) { return grown(text->rect(), 1); });
    }
    std::vector<Extent> across;
    std::vector<Extent> down;
    for (const QRectF& box : boxes) {
        across.push_back({box.left(), box.right()});
        down.push_back({box.top(), box.bottom()});
    }
    const std::vector<Extent> columns = cutAround(across, {area.left(), area.right()}, room.width(), most);
    const std::vector<Extent> rows = cutAround(down, {area.top(), area.bottom()}, room.height(), most);
    if (columns.size() > most || rows.size() > most)
        return {};

    std::vector<Tile> tiles;
    std::map<std::pair<int, int>, int> indexAt;
    for (int row = 0; row < std::ssize(rows); ++row) {
        for (int column = 0; column < std::ssize(columns); ++column) {
            const QRectF part(QPointF(columns[column].from, rows[row].from), QPointF(columns[column].to, rows[row].to));
            const auto isOnIt = [&](const Glyph& glyph) {
                return glyph.bounds.intersects(part) && (glyph.isNode() || crosses(glyph.track, part));
            };
            if (std::ranges::none_of(drawing.glyphs(), isOnIt) &&
                std::ranges::none_of(boxes, [&](const QRectF& box) { return part.contains(box); }))
                continue;
            if (tiles.size() == most)
                return {};
            const int index = indexAt[{row, column}] = int(tiles.size());
            tiles.push_back({part});
            if (const auto left = indexAt.find({row, column - 1}); left != indexAt.end()) {
                tiles[index].neighbours[Tile::Left] = left->second;
                tiles[left->second].neighbours[Tile::Right] = index;
            }
            if (const auto above = indexAt.find({row - 1, column}); above != indexAt.end()) {
                tiles[index].neighbours[Tile::Top] = above->second;
                tiles[above->second].neighbours[Tile::Bottom] = index;
            }
        }
    }
    return tiles;
}

} // namespace nines::canvas
