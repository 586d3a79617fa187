#include "core/io/files.h"
#include "core/report/cells.h"
#include "tests/app/window/window_test.h"
#include "widgets/charts/chart_view.h"
#include "widgets/charts/plot.h"
#include "widgets/results/outcome_view.h"
#include "widgets/results/table_view.h"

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
    const QPoint wanted = chart().toView().map(chart().plot().frame().pixelAt({0.4, 0.3})).toPoint();
    QTest::mousePress(&chart(), Qt::LeftButton, {}, middleOf("nominal-1-text"));
    QTest::mouseMove(&chart(), wanted);
    QTest::mouseRelease(&chart(), Qt::LeftButton, {}, wanted);
    EXPECT_LE((middleOf("nominal-1-text") - wanted).manhattanLength(), 3);
    EXPECT_FALSE(chart().isZoomed());
    user().click("undo");
    EXPECT_EQ(style().keys(), QStringList("preset"));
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
