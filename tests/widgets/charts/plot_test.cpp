#include "core/support/estimate.h"
#include "core/support/numbers.h"
#include "tests/support/expect.h"
#include "tests/widgets/charts/sample_figures.h"
#include "widgets/charts/plot.h"

#include <QPainter>

#include <cmath>
#include <random>

namespace nines::test {
namespace {

QStringList labelsOf(const std::vector<Axis::Tick>& ticks) {
    QStringList labels;
    for (const Axis::Tick& tick : ticks)
        labels << tick.label.plain();
    return labels;
}

QString ticksBetween(const Axis& axis, double from, double to) {
    return labelsOf(AxisScale(axis, {from, to}, 0).ticks(5)).join("; ");
}

/// The value that a reader would take from a tick's label: for a complement, the distance from 1.
double valueRead(QString label, bool showsComplement) {
    label.replace("−", "-").replace("×10^", "e").replace("10^", "1e");
    if (!showsComplement)
        return label.toDouble();
    return label.startsWith("1 - ") ? label.mid(4).toDouble() : decimalComplement(label.toDouble());
}

void expectClearLabels(const Plot& plot) {
    const std::vector<QRectF> boxes = plot.overlays();
    for (std::size_t i = 0; i < boxes.size(); ++i) {
        EXPECT_TRUE(plot.frame().area.contains(boxes[i]));
        for (std::size_t j = 0; j < i; ++j)
            EXPECT_FALSE(boxes[i].intersects(boxes[j]));
        for (const Shapes& shapes : plot.shapes()) {
            for (const QPolygonF& line : shapes.lines)
                EXPECT_TRUE(clipLine(line, boxes[i]).empty());
        }
    }
}

TEST(AxisScale, LabelsSixNinesAndBeyond) {
    EXPECT_EQ(ticksBetween({.showsComplement = true}, 8e-7, 1.1e-6), "0.9999989; 0.9999990; 0.9999991; 0.9999992");
    EXPECT_EQ(ticksBetween({.showsComplement = true}, 0, 2e-18),
              "1 − 2.0×10^−18; 1 − 1.5×10^−18; 1 − 1.0×10^−18; 1 − 0.5×10^−18; 1");
    EXPECT_EQ(ticksBetween({.scale = Axis::Scale::Logarithmic, .showsComplement = true}, 1e-6, 1e-3),
              "0.999; 0.9999; 0.99999; 0.999999");
    EXPECT_EQ(ticksBetween({.scale = Axis::Scale::Logarithmic}, 1e-20, 1e-14), "10^−20; 10^−18; 10^−16; 10^−14");
    EXPECT_EQ(ticksBetween({.scale = Axis::Scale::Logarithmic}, 0.21, 0.29), "0.22; 0.24; 0.26; 0.28");
}

TEST(AxisScale, EveryRangeGetsDistinctLabelsThatTellTheTruth) {
    std::mt19937 random(7);
    const auto between = [&](double from, double to) { return std::uniform_real_distribution(from, to)(random); };
    for (int round = 0; round < 1500; ++round) {
        const Axis axis{.scale = round % 2 == 0 ? Axis::Scale::Logarithmic : Axis::Scale::Linear,
                        .showsComplement = round % 3 == 0};
        const double high = std::pow(10.0, between(-30, axis.showsComplement ? 0 : 30));
        const double low = high / (1 + std::pow(10.0, between(-9, 12)));
        const TickLabels labels = fitTickLabels(AxisScale(axis, {low, high}, 0), Qt::Vertical, 300, 300, printFont(12));
        QStringList texts = labelsOf(labels.ticks);
        SCOPED_TRACE(qPrintable(QString("%1 to %2: %3").arg(exactText(low), exactText(high), texts.join("; "))));
        ASSERT_GE(texts.size(), 2);
        ASSERT_EQ(texts.removeDuplicates(), 0);
        for (const Axis::Tick& tick : labels.ticks)
            ASSERT_TRUE(isClose(valueRead(tick.label.plain(), axis.showsComplement), tick.value, 1e-12));
    }
}

TEST(Plot, ZerosAndInfinitiesLeaveGaps) {
    const Plot plot(sampleFigures().at("tiny"), {600, 400}, Theme::light());
    EXPECT_EQ(plot.shapes().front().lines.size(), 2U);
    EXPECT_GE(plot.tickLabels(Qt::Horizontal).ticks.size(), 3U);
    EXPECT_GE(plot.tickLabels(Qt::Vertical).ticks.size(), 3U);
}

TEST(Plot, LabelsKeepOffTheCurveTheEdgesAndEachOther) {
    std::mt19937 random(3);
    for (int round = 0; round < 40; ++round) {
        Figure figure = sensitivityFigure();
        const Series& curve = figure.series.front();
        figure.x.scale = round % 2 == 0 ? Axis::Scale::Logarithmic : Axis::Scale::Linear;
        figure.y.scale = round % 3 == 0 ? Axis::Scale::Logarithmic : Axis::Scale::Linear;
        figure.zoomsOnCritical = false;
        for (Marker& marker : figure.markers) {
            const std::size_t index = round < 4 ? (curve.x.size() - 1) * (round / 2) : random() % curve.x.size();
            marker.x = curve.x[index];
            marker.y = curve.y[index];
        }
        const Plot plot(figure, QSizeF(520.0 + double(random() % 400), 380.0 + double(random() % 200)), Theme::light());
        SCOPED_TRACE(round);
        EXPECT_EQ(plot.overlays().size(), 3U);
        expectClearLabels(plot);
    }
}

TEST(Plot, TheInsetFindsFreeSpace) {
    const Plot plot(sensitivityFigure(), {720, 460}, Theme::light());
    EXPECT_EQ(plot.overlays().size(), 4U);
    expectClearLabels(plot);
}

TEST(Plot, ZoomedDataStayWithinTheFrame) {
    for (auto& [name, figure] : sampleFigures()) {
        const Frame whole = fitAxes(figure);
        figure.x = whole.x.between(0.3, 0.6);
        figure.y = whole.y.between(0.3, 0.6);
        const Plot plot(figure, {600, 400}, Theme::dark());
        for (const Shapes& shapes : plot.shapes()) {
            QPolygonF points = shapes.points;
            for (const auto* polygons : {&shapes.lines, &shapes.areas}) {
                for (const QPolygonF& polygon : *polygons)
                    points += polygon;
            }
            for (const Shapes::Bar& bar : shapes.bars)
                points += QPolygonF(bar.rectangle);
            for (const QPointF point : points)
                EXPECT_TRUE(plot.frame().holds(point)) << qPrintable(name);
        }
    }
}

TEST(Plot, ALongSeriesIsThinnedButKeepsItsPeak) {
    Series series;
    for (int i = 0; i < 100'000; ++i) {
        series.x.push_back(i);
        series.y.push_back(i == 54'321 ? 9 : i % 2);
    }
    const Plot plot({.series = {series}}, {600, 400}, Theme::light());
    const QPolygonF& line = plot.shapes().front().lines.front();
    EXPECT_LT(line.size(), 6000);
    EXPECT_NEAR(line.boundingRect().top(), plot.frame().map(54'321, 9).y(), 1e-6);
}

TEST(Plot, ReadsMarkersCurvesBarsAndCells) {
    const auto readingAt = [](const Figure& figure, double x, double y) {
        const Plot plot(figure, {720, 460}, Theme::light());
        return plot.read(plot.frame().map(x, y)).value_or(Plot::Reading()).text.plain();
    };
    const Figure figure = sensitivityFigure();
    EXPECT_MENTIONS(readingAt(figure, figure.markers[1].x, 1e-6), "Critical", "Availability: 0.999999");
    EXPECT_MENTIONS(readingAt(figure, 3e-4, 3e-7), "λ_DCK (1/h): 0.0003", "0.9999998323");
    EXPECT_MENTIONS(readingAt(sampleFigures().at("tornado"), 2e-7, 1), "Doubled", "μ_VM", "2.3×10^−7");
    EXPECT_MENTIONS(readingAt(sampleFigures().at("map"), 10, 0.01), "Availability: 0.999");
}

TEST(Plot, AnyNumbersAtAnySizeGiveAFrame) {
    const std::vector<double> odd{0, -1, 1, 1e-320, 1e-18, 1e308, -1e308, infinity, -infinity, NAN, 0.5, 1 + 1e-15};
    std::mt19937 random(11);
    const auto any = [&] { return odd[random() % odd.size()]; };
    const auto some = [&] {
        std::vector<double> values(random() % 5);
        std::ranges::generate(values, any);
        return values;
    };
    const auto anyAxis = [&] {
        Axis axis{.scale = Axis::Scale(random() % 2), .showsComplement = random() % 2 == 0};
        if (random() % 4 == 0)
            axis.minimum = any();
        if (random() % 4 == 0)
            axis.maximum = any();
        return axis;
    };
    QImage image(300, 300, QImage::Format_RGB32);
    for (int round = 0; round < 400; ++round) {
        Figure figure{.x = anyAxis(),
                      .y = anyAxis(),
                      .regions = {{any(), any(), "region"}},
                      .series = {{"series", Series::Style(round % 8), some(), some(), some(), round - 9}},
                      .guides = {{Qt::Vertical, any(), "guide"}},
                      .markers = {{Marker::Role::Critical, any(), any(), "marker"}},
                      .zoomsOnCritical = true};
        if (round % 5 == 0)
            figure.map = HeatMap{{any(), any()}, {any()}, {any(), any()}, anyAxis()};
        const Plot plot(figure, QSizeF(double(random() % 600), double(random() % 400)), Theme::light());
        QPainter painter(&image);
        plot.paint(painter);
        plot.read(plot.frame().area.center());
        for (const AxisScale& scale : {plot.frame().x, plot.frame().y}) {
            ASSERT_LT(scale.minimum(), scale.maximum()) << round;
            ASSERT_TRUE(std::isfinite(scale.maximum() - scale.minimum())) << round;
        }
    }
}

} // namespace
} // namespace nines::test
