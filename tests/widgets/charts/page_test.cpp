#include "core/analysis/analysis.h"
#include "core/presentation/style.h"
#include "core/presentation/styling.h"
#include "tests/support/expect.h"
#include "tests/support/projects.h"
#include "tests/widgets/charts/sample_figures.h"
#include "widgets/charts/figure_picture.h"
#include "widgets/charts/plot.h"

#include <QXmlStreamReader>

#include <algorithm>
#include <cmath>

namespace nines::test {
namespace {

Figure inStyle(const Figure& figure, const QStringList& words) {
    return styled(Outcome{.figures = {figure}}, {}, parseStyle(words)).figures.front();
}

/// Read from the SVG file as a viewer would: the size of each text, in points on the page.
std::vector<double> pointSizesOf(const Figure& figure) {
    std::vector<double> sizes;
    QXmlStreamReader svg(svgOf(pictureOf(figure)));
    double pointsPerUnit = 0;
    double scale = 1;
    while (!svg.atEnd()) {
        if (svg.readNext() != QXmlStreamReader::StartElement)
            continue;
        const QXmlStreamAttributes attributes = svg.attributes();
        const QStringList matrix = attributes.value("transform").mid(7).toString().split(',');
        if (svg.name() == u"svg")
            pointsPerUnit = attributes.value("width").chopped(2).toDouble() * 72 / 25.4 /
                            attributes.value("viewBox").split(' ')[2].toDouble();
        else if (svg.name() == u"text")
            sizes.push_back(attributes.value("font-size").toDouble() * scale * pointsPerUnit);
        else if (matrix.size() == 6)
            scale = std::hypot(matrix[0].toDouble(), matrix[1].toDouble());
    }
    std::ranges::sort(sizes);
    return sizes;
}

TEST(Page, TypeKeepsItsSizeAtAnyWidth) {
    for (const char* width : {"width=70mm", "width=85mm", "width=7in"}) {
        const std::vector<double> sizes = pointSizesOf(inStyle(sensitivityFigure(), {"preset=paper", width}));
        ASSERT_GT(sizes.size(), 10U);
        EXPECT_CLOSE(sizes.back(), 8, 1e-3) << width;
        EXPECT_GE(sizes.front(), 6.995) << width;
    }
    EXPECT_GE(pointSizesOf(inStyle(sensitivityFigure(), {"width=85mm"})).front(), 6.995);
    EXPECT_GE(pointSizesOf(sensitivityFigure()).front(), 6.995);
}

TEST(Page, APaperFigureIsAsWideAsItsColumn) {
    const Picture picture = pictureOf(inStyle(sensitivityFigure(), {"preset=paper", "height=2in"}));
    EXPECT_MENTIONS(QString::fromUtf8(svgOf(picture)), R"(<svg width="85mm" height="50.8mm")");
    EXPECT_MENTIONS(QString::fromLatin1(pdfOf(picture)), "/MediaBox [0 0 241.000000 144.000000]");
    EXPECT_EQ(imageOf(picture).size(), QSize(1004, 600));
}

TEST(Page, GreyHasNoColour) {
    for (const auto& [name, figure] : sampleFigures())
        EXPECT_TRUE(imageOf(pictureOf(inStyle(figure, {"preset=grey", "series-1-colour=red"})), {{}, 40}).allGray())
            << qPrintable(name);
}

TEST(Page, ASeriesTakesItsNameColourAndDashes) {
    const Figure figure =
        inStyle(sensitivityFigure(), {"series-1-name=Mine", "series-1-colour=#123456", "series-1-dashes=dotted"});
    EXPECT_MENTIONS(QString::fromUtf8(svgOf(pictureOf(figure))), ">Mine<", R"(stroke="#123456")",
                    R"(stroke-dasharray="2.2,2.64")");
}

void expectTextsApart(const Figure& figure) {
    const QSizeF onPage = pictureOf(figure).size;
    const FigureSetting setting = FigureSetting::of(figure.page, onPage.width());
    const Plot plot(figure, onPage / setting.scale, Theme::light(), setting.lettering);
    const std::vector<FigureText> texts = plot.texts();
    for (std::size_t i = 0; i < texts.size(); ++i) {
        EXPECT_TRUE(QRectF({}, plot.size()).contains(texts[i].box)) << qPrintable(texts[i].text.plain());
        for (std::size_t j = 0; j < i; ++j)
            EXPECT_FALSE(texts[i].box.adjusted(0.1, 0.1, -0.1, -0.1).intersects(texts[j].box))
                << qPrintable(texts[i].text.plain());
    }
    const auto isCritical = [](const FigureText& text) { return text.placeKey.startsWith("critical"); };
    const auto isLabelled = [](const Marker& marker) {
        return marker.role == Marker::Role::Critical && !marker.label.isEmpty();
    };
    EXPECT_EQ(std::ranges::count_if(texts, isCritical), std::ranges::count_if(figure.markers, isLabelled));
}

TEST(Page, TheServiceChainsTextsStayWholeAndApartInEveryPresetAndLegendPlace) {
    const Project project = example("service-chain");
    for (const char* name : {"Sensitivity to λ_DCK", "Sensitivity to μ_DCK", "Docker at several repair times"}) {
        const Figure figure = runAnalysis(project, *find(project.analyses, QString(name))).figures.at(0);
        for (const Choice& preset : stylekey::pagePresets) {
            SCOPED_TRACE(testing::Message() << name << ", " << preset.key);
            expectTextsApart(inStyle(figure, {QString("preset=") + preset.key}));
        }
        for (const Choice& place : stylekey::legendPlaces) {
            SCOPED_TRACE(testing::Message() << name << ", " << place.key);
            expectTextsApart(inStyle(figure, {"preset=thesis", QString("legend=") + place.key}));
        }
    }
}

} // namespace
} // namespace nines::test
