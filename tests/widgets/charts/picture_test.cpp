#include "core/storage/files.h"
#include "tests/support/expect.h"
#include "tests/support/tools.h"
#include "tests/widgets/charts/sample_figures.h"
#include "widgets/charts/figure_picture.h"

#include <QApplication>
#include <QClipboard>
#include <QMimeData>
#include <QPainter>
#include <QScopeGuard>
#include <QTemporaryDir>

namespace nines::test {
namespace {

bool hasWhiteBorder(const QImage& image) {
    const auto isWhite = [&](int x, int y) { return image.pixelColor(x, y) == Qt::white; };
    bool white = true;
    for (int x = 0; x < image.width(); ++x)
        white = white && isWhite(x, 1) && isWhite(x, image.height() - 2);
    for (int y = 0; y < image.height(); ++y)
        white = white && isWhite(1, y) && isWhite(image.width() - 2, y);
    return white;
}

TEST(Picture, SvgIsVectorWithEveryTickLabel) {
    const QByteArray svg = svgOf(pictureOf(sensitivityFigure()));
    EXPECT_TRUE(isWellFormedXml(svg));
    EXPECT_FALSE(svg.contains("<image"));
    EXPECT_MENTIONS(QString::fromUtf8(svg), ">0.9999995", ">0.9999990", ">0.9999985", ">0.001<", ">λ<", ">DCK<",
                    "0.2749");
}

TEST(Picture, PdfIsVectorWithItsText) {
    SKIP_WITHOUT_PROGRAM("pdftotext");
    const QTemporaryDir folder;
    writePicture(pictureOf(sensitivityFigure()), folder.filePath("figure.PDF"));
    EXPECT_FALSE(readFile(folder.filePath("figure.PDF")).contains("/Subtype /Image"));
    EXPECT_MENTIONS(textOfPdf(folder.filePath("figure.PDF")), "0.9999995", "0.9999985", "0.2749", "λ");
}

TEST(Picture, NamesStayText) {
    const Label name = awkwardName + QChar(1);
    const QByteArray svg = svgOf(pictureOf({.title = name,
                                            .x = {.title = name, .ticks = {{0.5, name}}},
                                            .series = {{name, Series::Style::Line, {0, 1}, {0, 1}}},
                                            .markers = {{Marker::Role::Nominal, 0.5, 0.5, name}}}));
    EXPECT_TRUE(isWellFormedXml(svg));
    EXPECT_EQ(svg.count("&lt;i&gt;&quot;x&quot;&lt;/i&gt;"), 6);
}

TEST(Picture, LongNamesOfBarsWrapAndStayWhole) {
    Figure figure = sampleFigures().at("tornado");
    for (Axis::Tick& tick : figure.y.ticks)
        tick.label = QString("down_CNT=3, down_DCK=1, down_VM=1, up_HYP=1, last=%1").arg(tick.value);
    EXPECT_MENTIONS(QString::fromUtf8(svgOf(pictureOf(figure))), "last=0", "last=1", "last=2", "last=3", "last=4");
}

TEST(Picture, EveryFigureIsUnclippedAndOnWhiteInTheDarkTheme) {
    const auto restore = qScopeGuard([palette = QApplication::palette()] { QApplication::setPalette(palette); });
    QApplication::setPalette(QPalette(Qt::black));
    for (const auto& [name, figure] : sampleFigures()) {
        for (const QSizeF size : {QSizeF(), QSizeF(320, 240), QSizeF(400, 900)})
            EXPECT_TRUE(hasWhiteBorder(imageOf(pictureOf(figure), {size, 96})))
                << qPrintable(name) << ' ' << size.width();
    }
}

TEST(Picture, PngHasTheChosenSizeAndResolution) {
    const QImage image = QImage::fromData(pngOf(pictureOf(sensitivityFigure()), {{576, 384}, 200}));
    EXPECT_EQ(image.size(), QSize(1200, 800));
    EXPECT_NEAR(image.dotsPerMeterX() * 0.0254, 200, 0.1);
}

TEST(Picture, AHugeDrawingGetsALowerResolutionAndStaysWhole) {
    const auto markCorner = [](QPainter& painter, const QSizeF& size) {
        painter.fillRect(QRectF(size.width() - 50, 0, 50, 50), Qt::black);
    };
    const QImage image = imageOf({.size = {100'000, 100}, .paint = markCorner});
    EXPECT_EQ(image.width(), 32'000);
    EXPECT_EQ(image.pixelColor(image.width() - 5, 5), Qt::black);
}

TEST(Picture, TheClipboardGetsABitmapAndADrawing) {
    copyPicture(pictureOf(sensitivityFigure()));
    EXPECT_FALSE(QApplication::clipboard()->image().isNull());
    EXPECT_TRUE(isWellFormedXml(QApplication::clipboard()->mimeData()->data("image/svg+xml")));
}

TEST(Picture, AnUnknownFormatIsRefused) {
    EXPECT_ERROR(writePicture(pictureOf(Figure()), "figure.jpg"), "figure.jpg", ".svg");
}

} // namespace
} // namespace nines::test
