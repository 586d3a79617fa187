#include "widgets/canvas/print/sheets.h"

#include "core/drawing/layout/layout.h"
#include "core/drawing/layout/tree_pages.h"
#include "core/model/notation.h"
#include "core/notations/tree/tree_notation.h"
#include "core/presentation/number_format.h"
#include "core/presentation/report.h"
#include "core/storage/files.h"
#include "widgets/canvas/print/fitting.h"
#include "widgets/canvas/print/printer.h"
#include "widgets/canvas/print/tiling.h"
#include "widgets/export/pdf_file.h"
#include "widgets/look/page_look.h"

#include <QFileInfo>
#include <QPainter>

namespace nines {
namespace {

using canvas::Fit;
using canvas::Tile;

/// The size of the names on a drawing, which is what a style's font size sets. In its pixels.
constexpr double nameSize = 12;
constexpr double remarkSize = 11;
constexpr double pixelsPerPagePoint = pixelsPerInch / 72.0;
/// The room at the edge of a sheet for its number, or for that of a neighbour.
constexpr double sheetMargin = 18;
constexpr std::size_t mostTiles = 40;

struct Sheet {
    QString title;
    Fit fit;
    Tile tile;

    QMarginsF margins(bool isNumbered) const {
        const auto at = [&](Tile::Side side) { return tile.neighbours[side] >= 0 ? sheetMargin : 0; };
        return {at(Tile::Left), isNumbered ? sheetMargin : 0, at(Tile::Right), at(Tile::Bottom)};
    }
};

/// A reading is a plain string, so its power of ten is written in raised characters.
QString typesetReading(const QString& reading) {
    static const QString plain = "0123456789−";
    static const QString raised = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
    QString text;
    const Label typeset = withNumbersTypeset(reading);
    for (const Label::Run& run : typeset.runs()) {
        for (const QChar character : run.text) {
            const qsizetype index = run.script == Label::Script::Superscript ? plain.indexOf(character) : -1;
            text += index < 0 ? character : raised[index];
        }
    }
    return text;
}

canvas::Readings printedReadings(const std::vector<Annotation>& results, const Project& project) {
    canvas::Readings readings = canvas::Readings::of(results).withCounts(project.parameters).withCrews(project);
    for (QStringList& lines : readings.results)
        std::ranges::transform(lines, lines.begin(), typesetReading);
    return readings;
}

class SheetCutter {
public:
    SheetCutter(QSizeF room, canvas::Readings readings) : m_room(room), m_readings(std::move(readings)) {}

    std::vector<Sheet> cut(const Model& model) {
        const Fit whole = canvas::fitInto(m_room, model, m_readings);
        if (whole.isWithin(m_room) || notationOf(model).description().layout != LayoutKind::Tree)
            return tiled(model.name, whole, m_room, 0);

        const QSizeF room = m_room - QSizeF(0, sheetMargin);
        const QList<Model> pages = layout::treePages(model, room);
        // A first round finds out on which sheet each gate is, for the transfers of the second.
        treeSheets(pages, room);
        return treeSheets(pages, room);
    }

private:
    std::vector<Sheet> tiled(const QString& title, const Fit& fit, QSizeF room, int sheetsBefore) const {
        if (fit.isWithin(room))
            return {{title, fit, {fit.area()}}};
        const bool isNarrow = fit.size().width() <= m_room.width();
        const QSizeF inner = m_room - QSizeF(isNarrow ? 0 : 2 * sheetMargin, 2 * sheetMargin);
        std::vector<Sheet> sheets;
        for (Tile tile : canvas::tilesOf(*fit.drawing, fit.area(), inner.expandedTo({1, 1}), mostTiles)) {
            for (int& neighbour : tile.neighbours)
                neighbour += neighbour < 0 ? 0 : sheetsBefore;
            sheets.push_back({title, fit, tile});
        }
        if (sheets.empty()) {
            throw Error(Tr::tr("At a size that can be read, the diagram would take more than %1 sheets of this width.")
                            .arg(mostTiles));
        }
        return sheets;
    }

    std::vector<Sheet> treeSheets(const QList<Model>& pages, QSizeF room) {
        std::vector<Sheet> sheets;
        QHash<QString, int> sheetOfGate;
        for (const Model& page : pages) {
            for (const Node& node : page.diagram.nodes()) {
                if (tree::hasInputs(node))
                    sheetOfGate.insert(node.name(), int(sheets.size()) + 1);
            }
            const Fit fit = Fit::of(page, readingsOf(page, int(sheets.size()) + 1));
            std::ranges::copy(tiled(page.name, fit, room, int(sheets.size())), std::back_inserter(sheets));
        }
        m_sheetOfGate = sheetOfGate;
        return sheets;
    }

    canvas::Readings readingsOf(const Model& page, int sheet) const {
        canvas::Readings readings{.counts = m_readings.counts, .crewsOfSubmodels = m_readings.crewsOfSubmodels};
        for (const Node& node : page.diagram.nodes()) {
            QStringList lines = m_readings.results.value(node.id);
            const int target = m_sheetOfGate.value(node.properties.text(component::original), sheet);
            if (node.is(tree::transfer))
                lines << Tr::tr("to sheet %1").arg(target);
            readings.results.insert(node.id, lines);
        }
        return readings;
    }

    QSizeF m_room;
    canvas::Readings m_readings;
    QHash<QString, int> m_sheetOfGate;
};

/// The sheet's own number, and those of its neighbours along the edges that it shares with them.
void printMargins(QPainter& painter, const canvas::Printer& printer, const Sheet& sheet, const QString& number) {
    const auto lettering = [](const QString& text) {
        return canvas::Lettering({{text, {.size = int(remarkSize), .shade = canvas::Shade::Muted}}});
    };
    const QRectF& area = sheet.tile.area;
    printer.print(painter, lettering(number).setBeside(area.topLeft() - QPointF(0, 2), {1, -1}));
    const std::array<QLineF, 4> edges{
        QLineF(area.bottomLeft(), area.topLeft()), QLineF(area.topLeft(), area.topRight()),
        QLineF(area.bottomRight(), area.topRight()), QLineF(area.bottomLeft(), area.bottomRight())};
    for (const Tile::Side side : {Tile::Left, Tile::Top, Tile::Right, Tile::Bottom}) {
        if (sheet.tile.neighbours[side] < 0)
            continue;
        painter.save();
        painter.setPen(QPen(pageTheme(printer.page).mutedInk, 0.8, Qt::DashDotLine));
        painter.drawLine(edges[side]);
        painter.translate(edges[side].p2());
        painter.rotate(-edges[side].angle());
        const double outwards = side == Tile::Left || side == Tile::Top ? -1 : 1;
        printer.print(painter, lettering(Tr::tr("to sheet %1").arg(sheet.tile.neighbours[side] + 1))
                                   .setBeside({-3, 2 * outwards}, {-1, outwards}));
        painter.restore();
    }
}

Picture pictureOfSheet(const Sheet& sheet, const QString& number, const PageStyle& page, double scale) {
    const QRectF area = sheet.tile.area + sheet.margins(!number.isEmpty());
    QSizeF size = scale * (sheet.fit.isTurned ? area.size().transposed() : area.size());
    if (page.width)
        size.setWidth(*page.width * pixelsPerMillimetre);
    const canvas::Printer printer{page, page::smallestText * pixelsPerPagePoint / scale};
    const auto paint = [=](QPainter& painter, const QSizeF& paper) {
        painter.save();
        painter.translate(paper.width() / 2, paper.height() / 2);
        painter.rotate(sheet.fit.isTurned ? -90 : 0);
        painter.scale(scale, scale);
        painter.translate(-area.center());
        printer.print(painter, *sheet.fit.drawing, sheet.tile.area);
        if (!number.isEmpty())
            printMargins(painter, printer, sheet, number);
        painter.restore();
    };
    // A file rounds its size, and that must not scale the text.
    return {.title = sheet.title, .size = size, .paint = paint, .isElastic = true};
}

} // namespace

std::vector<Picture> sheetsOf(const Model& model, const std::vector<Annotation>& results, const Project& project,
                              const PageStyle& page) {
    constexpr double usualFontSize = 8.5;
    const auto scaleFor = [](double points) { return points * pixelsPerPagePoint / nameSize; };
    const double largest = scaleFor(std::max(page.fontSize.value_or(usualFontSize), page::smallestText));
    const double smallest = page.fontSize ? largest : scaleFor(page::smallestText * nameSize / remarkSize);
    Model laidOut = model;
    completeLayout(laidOut);
    const canvas::Readings readings = printedReadings(results, project);
    if (!page.width) {
        const Fit fit = Fit::of(laidOut, readings);
        return {pictureOfSheet({model.name, fit, {fit.area()}}, {}, page, largest)};
    }

    const QSizeF room = QSizeF(*page.width, page.height.value_or(page::tallestPicture)) * pixelsPerMillimetre;
    const std::vector<Sheet> sheets = SheetCutter(room / smallest, readings).cut(laidOut);
    double scale = largest;
    for (const Sheet& sheet : sheets) {
        const QSizeF size = (sheet.tile.area + sheet.margins(sheets.size() > 1)).size();
        const QSizeF needed = sheet.fit.isTurned ? size.transposed() : size;
        scale = std::min({scale, room.width() / needed.width(), room.height() / needed.height()});
    }
    std::vector<Picture> pictures;
    for (const Sheet& sheet : sheets) {
        const QString number = Tr::tr("Sheet %1 of %2").arg(pictures.size() + 1).arg(sheets.size());
        pictures.push_back(pictureOfSheet(sheet, sheets.size() > 1 ? number : QString(), page, scale));
    }
    return pictures;
}

QStringList writeSheets(const std::vector<Picture>& sheets, const QString& path, const PictureOptions& options,
                        const Job& job) {
    requirePictureFormat(path);
    const QFileInfo file(path);
    const auto report = [&](std::size_t done) {
        job.report(Tr::tr("Sheet %1 of %2").arg(done + 1).arg(sheets.size()), double(done) / double(sheets.size()));
    };
    if (sheets.size() > 1 && file.suffix().toLower() == u"pdf") {
        PdfFile pdf(sheets.front().title);
        for (std::size_t i = 0; i < sheets.size(); ++i) {
            report(i);
            const QSizeF points = (sheets[i].size / pixelsPerPagePoint).toSize();
            paintPicture(sheets[i], pdf.addPage(QPageSize(points, QPageSize::Point, {}, QPageSize::ExactMatch)),
                         QRectF({}, points * pixelsPerPagePoint));
        }
        writeFile(path, pdf.finish());
        return {path};
    }
    QStringList paths;
    for (std::size_t i = 0; i < sheets.size(); ++i) {
        report(i);
        paths << (i == 0 ? path : path.chopped(file.suffix().size() + 1) + QString("-%1.").arg(i + 1) + file.suffix());
        writePicture(sheets[i], paths.last(), options);
    }
    return paths;
}

} // namespace nines
