#include "core/presentation/cells.h"
#include "core/storage/files.h"
#include "tests/app/window/window_test.h"
#include "widgets/charts/chart_view.h"
#include "widgets/charts/plot.h"
#include "widgets/results/outcome_view.h"
#include "widgets/results/table_view.h"

#include <QApplication>
#include <QContextMenuEvent>
#include <QDialog>
#include <QHeaderView>
#include <QLineEdit>
#include <QTest>

namespace nines::test {
namespace {

class FigureWindow : public Window {
protected:
    void SetUp() override {
        Project unit = repairableUnit();
        unit.properties.set(study::target, "0.9");
        launchWith(unit);
        user().clickRow("parameters", "lambda", Qt::RightButton);
        user().pick({"Sensitivity"});
        user().outcome();
    }

    ChartView& chart() { return user().get<ChartView>(); }
    const StyleSettings& style() { return project().analyses.last().style; }

    QPoint middleOf(const QString& key) {
        QTest::qWait(20); // until the layouts around the chart have settled
        for (const FigureText& text : chart().plot().texts()) {
            if (text.keys.contains(key))
                return chart().toView().map(text.box.center()).toPoint();
        }
        throw Error("no text " + key);
    }

    /// A place in shares of the plotting area.
    QPoint pointAt(QPointF place) { return chart().toView().map(chart().plot().frame().pixelAt(place)).toPoint(); }

    void drag(QPoint from, QPoint to) {
        QTest::mousePress(&chart(), Qt::LeftButton, {}, from);
        QTest::mouseMove(&chart(), to);
        QTest::mouseRelease(&chart(), Qt::LeftButton, {}, to);
    }

    void retype(const QString& key, const QString& keys) {
        QTest::mouseDClick(&chart(), Qt::LeftButton, {}, middleOf(key));
        user().get<QLineEdit>("figure-text");
        user().type(keys);
    }
};

TEST_F(FigureWindow, ADoubleClickEditsATextInOneUndoStep) {
    retype("title", "Failures at lambda_A\n");
    EXPECT_EQ(chart().shownFigure().title.html(), "Failures at λ<sub>A</sub>");
    retype("x-label", "dropped");
    user().key(Qt::Key_Escape);
    EXPECT_EQ(style().keys(), QStringList("title"));
    EXPECT_MENTIONS(QString::fromUtf8(saveAs("styled.nines.json")), R"("style": {"title": "Failures at lambda_A"})");
    user().click("undo");
    EXPECT_EQ(chart().shownFigure().title.plain(), "Sensitivity to λ");
}

TEST_F(FigureWindow, ARewordedLabelKeepsItsNumberAlive) {
    retype("critical-1-text", "limit %1\n");
    user().fill("target", "0.5");
    user().outcome();
    EXPECT_EQ(chart().shownFigure().markers.at(0).label.plain(), "limit 0.99 /h");
}

TEST_F(FigureWindow, ADraggedLabelStaysWhereItIsPutOnAPaperFigure) {
    user().click("style");
    user().pick({"Preset", "Paper (85 mm, 8 pt)"});
    EXPECT_EQ(chart().shownFigure().page.width, 85);
    const QPoint wanted = pointAt({0.4, 0.3});
    drag(middleOf("nominal-1-text"), wanted);
    EXPECT_LE((middleOf("nominal-1-text") - wanted).manhattanLength(), 3);
    EXPECT_FALSE(chart().isZoomed());
    user().click("undo");
    EXPECT_EQ(style().keys(), QStringList("preset"));
}

TEST_F(FigureWindow, ADraggedLegendMovesIntoThePlot) {
    const QPoint entry = middleOf("region-1-text");
    drag(entry, pointAt({0.3, 0.4}));
    const LabelPlace place = chart().shownFigure().legendPlace;
    ASSERT_TRUE(place);
    EXPECT_NEAR(place->x(), 0.3, 0.05);
    EXPECT_NEAR(place->y(), 0.4, 0.05);
    EXPECT_LE((middleOf("region-1-text") - pointAt({0.3, 0.4})).manhattanLength(), 20);
    user().click("undo");
    EXPECT_TRUE(style().isEmpty());
    EXPECT_EQ(middleOf("region-1-text"), entry);
}

TEST_F(FigureWindow, AZoomIsKeptAsTheLimits) {
    middleOf("title");
    drag(pointAt({0.1, 0.05}), pointAt({0.6, 0.7}));
    ASSERT_TRUE(chart().isZoomed());
    const Frame zoomed = chart().plot().frame();
    user().click("style");
    user().pick({"Keep this zoom as the limits"});
    EXPECT_EQ(style().keys(), QStringList({"x-max", "x-min", "y-max", "y-min"}));
    EXPECT_FALSE(chart().isZoomed());
    EXPECT_CLOSE(chart().plot().frame().x.minimum(), zoomed.x.minimum(), 0.01);
    EXPECT_CLOSE(chart().plot().frame().x.maximum(), zoomed.x.maximum(), 0.01);
    EXPECT_CLOSE(chart().plot().frame().y.minimum(), zoomed.y.minimum(), 0.01);
    EXPECT_CLOSE(chart().plot().frame().y.maximum(), zoomed.y.maximum(), 0.01);
    user().click("undo");
    EXPECT_TRUE(style().isEmpty());
}

TEST_F(FigureWindow, AColumnIsRenamedFromItsHeading) {
    auto& table = user().get<TableView>();
    const Label before = table.table().columns.at(2).title;
    QWidget* headings = table.horizontalHeader()->viewport();
    const QPoint at(table.columnViewportPosition(2) + 10, 5);
    QContextMenuEvent request(QContextMenuEvent::Mouse, at, headings->mapToGlobal(at));
    QApplication::sendEvent(headings, &request);
    const auto rename = [](QDialog& dialog) {
        QTest::keyClicks(dialog.findChild<QLineEdit*>(), "A_sys");
        QTest::keyClick(&dialog, Qt::Key_Return);
    };
    user().answering({rename}, [&] { user().pick({"Rename the column…"}); });
    EXPECT_EQ(table.table().columns.at(2).title.html(), "A<sub>sys</sub>");
    user().click("undo");
    EXPECT_EQ(table.table().columns.at(2).title, before);
}

TEST_F(FigureWindow, TheInspectorSetsAStyleAndRefusesABadOne) {
    user().fill("x-unit", "1/d");
    user().outcome();
    EXPECT_EQ(chart().shownFigure().x.title.plain(), "λ (1/d)");
    user().fill("width", "wide");
    EXPECT_EQ(style().keys(), QStringList("x-unit"));
}

TEST_F(FigureWindow, FromToAndTheRowsFollowAnMttfAxis) {
    user().choose("x-axis", "Its inverse (rate ↔ mean time)");
    user().fill("from", "400");
    user().fill("to", "2000");
    user().fill("at", "1500; 500");
    user().outcome();
    EXPECT_CLOSE(chart().plot().frame().x.minimum(), 400, 1e-12);
    EXPECT_CLOSE(chart().plot().frame().x.maximum(), 2000, 1e-12);
    EXPECT_EQ(user().get<TableView>().model()->index(0, 0).data().toString(), "1500");

    user().choose("x-axis", "The parameter");
    user().outcome();
    EXPECT_CLOSE(chart().plot().frame().x.maximum(), 1.0 / 400, 1e-12);
    EXPECT_EQ(user().get<TableView>().model()->index(0, 1).data().toString(), "1500");
}

TEST_F(FigureWindow, ABadMeasureFadesTheOldResultWhereItNowLies) {
    user().fill("measure", "availability(nothing)");
    user().get("analysis-notice");
    const QWidget& veil = user().get("stale");
    EXPECT_TRUE(waitUntil([&] { return veil.geometry() == user().get<OutcomeView>().rect(); }));
    user().fill("measure", "availability(top)");
    user().outcome();
    EXPECT_EQ(user().shown("stale"), nullptr);
}

} // namespace
} // namespace nines::test
