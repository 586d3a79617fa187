#include "tests/driver/file_dialogs.h"
#include "tests/support/expect.h"
#include "tests/widgets/charts/sample_figures.h"
#include "widgets/charts/chart_view.h"
#include "widgets/charts/figure_picture.h"
#include "widgets/charts/plot.h"
#include "widgets/export/picture_dialog.h"

#include <QApplication>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QSettings>
#include <QTemporaryDir>
#include <QTest>
#include <QTimer>

namespace nines::test {
namespace {

class ChartViewTest : public testing::Test {
protected:
    void SetUp() override {
        view.setFigure(sensitivityFigure());
        view.resize(720, 460);
        view.show();
        ASSERT_TRUE(QTest::qWaitForWindowExposed(&view));
    }

    QPoint pixelOf(double x, double y) { return view.plot().frame().map(x, y).toPoint(); }

    void drag(QPoint from, QPoint to) {
        QTest::mousePress(&view, Qt::LeftButton, {}, from);
        QTest::mouseMove(&view, to);
        QTest::mouseRelease(&view, Qt::LeftButton, {}, to);
    }

    ChartView view;
};

TEST_F(ChartViewTest, DraggingZoomsAndADoubleClickResets) {
    drag(pixelOf(0.1, 5e-7), pixelOf(0.4, 1.5e-6));
    EXPECT_CLOSE(view.plot().frame().x.minimum(), 0.1, 0.02);
    EXPECT_CLOSE(view.plot().frame().x.maximum(), 0.4, 0.02);
    EXPECT_CLOSE(view.plot().frame().y.maximum(), 1.5e-6, 0.02);
    QTest::mouseDClick(&view, Qt::LeftButton);
    EXPECT_CLOSE(view.plot().frame().x.minimum(), 3e-4, 1e-9);
}

TEST_F(ChartViewTest, TheZoomLastsUntilTheAxesChange) {
    drag(pixelOf(0.1, 1e-6), pixelOf(0.4, 1e-6));
    Figure figure = sensitivityFigure();
    view.setFigure(figure);
    EXPECT_TRUE(view.shownFigure().x.minimum);
    figure.x.title = "MTTF";
    view.setFigure(figure);
    EXPECT_FALSE(view.shownFigure().x.minimum);
}

TEST_F(ChartViewTest, AClickOrAnEscapedDragDoesNotZoom) {
    QTest::mouseClick(&view, Qt::LeftButton);
    QTest::mousePress(&view, Qt::LeftButton, {}, pixelOf(0.01, 5e-7));
    QTest::keyClick(&view, Qt::Key_Escape);
    QTest::mouseRelease(&view, Qt::LeftButton, {}, pixelOf(0.1, 1e-6));
    EXPECT_FALSE(view.shownFigure().x.minimum);
}

TEST_F(ChartViewTest, HoveringShowsAReadingOnlyOverTheData) {
    QTest::mouseMove(view.windowHandle(), {2, 2});
    const QImage plain = view.grab().toImage();
    QTest::mouseMove(view.windowHandle(), pixelOf(0.05, 3e-7));
    EXPECT_NE(view.grab().toImage(), plain);
    QTest::mouseMove(view.windowHandle(), {3, 3});
    EXPECT_EQ(view.grab().toImage(), plain);
}

TEST(ExportDialog, WritesAPngOfTheChosenSizeAndRemembersBoth) {
    QSettings().remove("export");
    const QTemporaryDir folder;
    QTimer::singleShot(0, [&] {
        QWidget* dialog = QApplication::activeModalWidget();
        QTest::keyClick(dialog->findChild<QComboBox*>(), Qt::Key_End);
        auto* width = dialog->findChild<QDoubleSpinBox*>();
        width->selectAll();
        QTest::keyClicks(width, "254");
        answeringFileDialog(folder.filePath("run 1.5"), [&] { QTest::keyClick(width, Qt::Key_Return); });
    });
    exportPicture(pictureOf(sensitivityFigure()), nullptr);
    EXPECT_NEAR(QImage(folder.filePath("run 1.5.png")).width(), 3000, 4);

    const auto offered = [](const Figure& figure) {
        QString choices;
        QTimer::singleShot(0, [&] {
            QWidget* dialog = QApplication::activeModalWidget();
            choices =
                dialog->findChild<QComboBox*>()->currentText() + ", " + dialog->findChild<QDoubleSpinBox*>()->text();
            QTest::keyClick(dialog, Qt::Key_Escape);
        });
        exportPicture(pictureOf(figure), nullptr);
        return choices;
    };
    Figure figure = sensitivityFigure();
    EXPECT_EQ(offered(figure), "PNG image, 254.0 mm");
    figure.page.width = 85;
    EXPECT_EQ(offered(figure), "PNG image, 85.0 mm");
    QSettings().remove("export");
}

} // namespace
} // namespace nines::test
