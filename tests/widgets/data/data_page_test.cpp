#include "core/model/edits.h"
#include "tests/driver/waiting.h"
#include "tests/support/expect.h"
#include "tests/support/paths.h"
#include "tests/support/projects.h"
#include "widgets/data/bind_bar.h"
#include "widgets/data/data_page.h"
#include "widgets/data/import.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QPushButton>
#include <QSignalSpy>
#include <QTableView>
#include <QTest>
#include <QTimer>

namespace nines {
namespace {

using namespace test;

Project projectWithTimes() {
    Project project;
    addDataSet(project, {.name = "Pumps", .columns = {{"time", "time", {10, 20, 60}}, {"x", "censored", {0, 1, 0}}}});
    return project;
}

bool says(QWidget& parent, const QString& fragment) {
    const auto* summary = parent.findChild<QWidget*>("dataSummary");
    return waitUntil([&] { return summary->accessibleName().contains(fragment); });
}

void click(QWidget& parent, const char* button) {
    QTest::mouseClick(parent.findChild<QPushButton*>(button), Qt::LeftButton);
}

/// Plays the user in each import dialog that opens while it lives.
class PreviewUser {
public:
    explicit PreviewUser(const std::function<void(QDialog&)>& act) {
        QObject::connect(&m_timer, &QTimer::timeout, [act] {
            if (auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget())) {
                act(*dialog);
                if (dialog->isVisible())
                    dialog->reject();
            }
        });
        m_timer.start(1);
    }

private:
    QTimer m_timer;
};

class DataPageTest : public testing::Test {
protected:
    void SetUp() override {
        page.resize(600, 400);
        page.show();
        ASSERT_TRUE(QTest::qWaitForWindowActive(&page));
    }

    void clickCell(int row, int column) const {
        QTest::mouseClick(view->viewport(), Qt::LeftButton, {},
                          view->visualRect(view->model()->index(row, column)).center());
    }
    static void typeLine(const QString& text) {
        for (const QChar character : text)
            QTest::keyClick(QApplication::focusWidget(), character.toLatin1());
        QTest::keyClick(QApplication::focusWidget(), Qt::Key_Return);
        QApplication::processEvents();
    }
    QList<double> column(int index) const { return document.project().dataSets[0].columns[index].values; }

    Document document{projectWithTimes()};
    DataPage page{document, 1};
    QTableView* view = page.findChild<QTableView*>();
};

TEST_F(DataPageTest, TypingEditsAndAppendsRows) {
    clickCell(2, 0);
    typeLine("0,5");
    typeLine("7");
    EXPECT_EQ(column(0), QList<double>({10, 20, 0.5, 7}));
    EXPECT_TRUE(says(page, "Failed: 3. Censored: 1"));

    const QSignalSpy refusals(&document, &Document::refused);
    typeLine("ten");
    EXPECT_EQ(refusals.size(), 1);
    document.undoStack().undo();
    document.undoStack().undo();
    EXPECT_EQ(document.project(), projectWithTimes());
    EXPECT_TRUE(says(page, "Failed: 2. Censored: 1"));
}

TEST_F(DataPageTest, PasteGrowsTheTableAndCutShrinksIt) {
    QApplication::clipboard()->setText("time\tcensored\r\n1,5\t1\r\n2.5\t0\r\n");
    clickCell(2, 0);
    QTest::keyClick(view, Qt::Key_V, Qt::ControlModifier);
    EXPECT_EQ(column(0), QList<double>({10, 20, 1.5, 2.5}));
    EXPECT_EQ(column(1), QList<double>({0, 1, 1, 0}));

    clickCell(3, 0);
    QTest::keyClick(view, Qt::Key_Right, Qt::ShiftModifier);
    QTest::keyClick(view, Qt::Key_X, Qt::ControlModifier);
    EXPECT_EQ(QApplication::clipboard()->text(), "2.5\t0\n");
    EXPECT_EQ(column(0), QList<double>({10, 20, 1.5}));
}

TEST_F(DataPageTest, ChangingARoleChangesTheCounts) {
    QTest::keyClick(page.findChild<QComboBox*>("role1"), Qt::Key_Down);
    EXPECT_EQ(document.project().dataSets[0].columns[1].role, "failed");
    EXPECT_TRUE(says(page, "Failed: 1. Censored: 2"));
}

TEST_F(DataPageTest, TheFitButtonAddsOneAnalysis) {
    const QSignalSpy opened(&page, &DataPage::openRequested);
    click(page, "fit");
    click(page, "fit");
    ASSERT_EQ(document.project().analyses.size(), 1);
    ASSERT_EQ(opened.size(), 2);
    EXPECT_EQ(opened.last().first().toInt(), document.project().analyses[0].id);
    EXPECT_CLOSE(valueOf(document.project(), "fitted(\"Fit of Pumps\", mean)"), 45, 1e-15);
}

TEST(DataImport, AsksWhatAFlagMeans) {
    Document document;
    const PreviewUser user([](QDialog& dialog) {
        EXPECT_TRUE(says(dialog, "What does a 1 mean"));
        EXPECT_FALSE(dialog.findChild<QPushButton*>("import")->isEnabled());
        click(dialog, "flagIsFailed");
        EXPECT_TRUE(says(dialog, "Failed: 2. Censored: 1"));
        click(dialog, "import");
    });
    ASSERT_NE(importDataText(document, "hours\tx\n5\t1\n7\t0\n9\t1\n", nullptr), noId);
    EXPECT_EQ(document.project().dataSets[0].columns[1].role, "failed");
}

TEST(DataImport, AsksWhatADoubtfulColumnHolds) {
    Document document;
    const PreviewUser user([](QDialog& dialog) {
        EXPECT_TRUE(says(dialog, "What does column “W” hold"));
        EXPECT_FALSE(dialog.findChild<QPushButton*>("import")->isEnabled());
        click(dialog, "answer-entry");
        EXPECT_TRUE(says(dialog, "Entered late: 3"));
        click(dialog, "import");
    });
    ASSERT_NE(importDataText(document, "T,status,W\n50,1,40\n60,0,35\n75,1,45\n", nullptr), noId);
    EXPECT_EQ(document.project().dataSets[0].columns[2].role, "entry");
}

TEST(DataImport, ALogIsAskedAboutEditedFittedAndBound) {
    Document document;
    const PreviewUser user([](QDialog& dialog) {
        EXPECT_TRUE(says(dialog, "tells the day from the month"));
        auto* order = dialog.findChild<QComboBox*>("dates");
        EXPECT_TRUE(order->isVisible());
        QTest::keyClick(order, Qt::Key_Down);
        EXPECT_TRUE(says(dialog, "Outages: 2. Assets: 1"));
        click(dialog, "import");
    });
    const Id log = importDataText(
        document, "Asset,Failed,Restored\nP1,01/02/2025,02/02/2025\nP1,05/02/2025,08/02/2025\n", nullptr);
    ASSERT_NE(log, noId);
    DataPage page(document, log);
    page.show();
    EXPECT_FALSE(page.findChild<QPushButton*>("fit")->isVisible());

    auto* view = page.findChild<QTableView*>();
    EXPECT_EQ(view->model()->index(1, 1).data().toString(), "2025-02-05 00:00");
    QApplication::clipboard()->setText("p1\t2025-02-13 00:00\t15 Feb 2025\n");
    QTest::mouseClick(view->viewport(), Qt::LeftButton, {}, view->visualRect(view->model()->index(2, 0)).center());
    QTest::keyClick(view, Qt::Key_V, Qt::ControlModifier);
    EXPECT_TRUE(says(page, "Outages: 3. Assets: 1"));

    for (const auto& [button, parameter] : {std::pair("fit-up", "lambda"), std::pair("fit-down", "mu")}) {
        click(page, button);
        BindBar bar(document, document.project().analyses.last().id);
        bar.show();
        ASSERT_TRUE(waitUntil([&] { return bar.findChild<QComboBox*>("bindEstimate")->count() > 0; }));
        QTest::keyClicks(bar.findChild<QComboBox*>("bindParameter"), parameter);
        click(bar, "bind");
    }
    EXPECT_CLOSE(valueOf(document.project(), "lambda"), 1.0 / 96, 1e-14);
    EXPECT_CLOSE(valueOf(document.project(), "mu"), 1.0 / 48, 1e-14);
}

TEST(DataModes, TheChosenModeIsFitted) {
    Project project;
    addDataSet(project, {.name = "Pumps",
                         .columns = {DataSet::Column{"time", "time", {10, 20, 60}},
                                     DataSet::Column{"cause", "mode", {0, 1, 1}, {"Seal", "Shaft"}}}});
    Document document(project);
    DataPage page(document, 1);
    page.show();
    QTest::keyClick(page.findChild<QComboBox*>("mode"), Qt::Key_End);
    click(page, "fit");
    EXPECT_CLOSE(valueOf(document.project(), "fitted(\"Fit of Pumps (Shaft)\", mean)"), 45, 1e-15);
}

TEST(DataImport, AnUnreadableTableImportsNothing) {
    Document document;
    const PreviewUser user([](QDialog& dialog) {
        EXPECT_TRUE(says(dialog, "line 3"));
        click(dialog, "import");
    });
    EXPECT_EQ(importDataText(document, "time\n5\nsix\n7\n", nullptr), noId);
    EXPECT_EQ(document.undoStack().count(), 0);
}

TEST(DataImport, AFileOfFlagsJoinsItsTimes) {
    const QStringList paths{sourcePath("tests/data/failures/censoring.mat"),
                            sourcePath("tests/data/failures/failures.csv")};
    EXPECT_TRUE(isDataFile(paths[0]));
    EXPECT_FALSE(isDataFile(sourcePath("resources/examples/software-growth.nines.json")));
    Document document;
    const PreviewUser user([&](QDialog& dialog) {
        EXPECT_TRUE(says(dialog, document.project().dataSets.isEmpty() ? "Failed: 80" : "Failed: 70. Censored: 10"));
        click(dialog, "import");
    });
    importDataFiles(document, paths, nullptr);
    ASSERT_EQ(document.project().dataSets.size(), 1);
    EXPECT_EQ(document.project().dataSets[0].columns.size(), 2);
}

TEST(BindBarTest, BindsAnEstimateAndADistribution) {
    Project project = projectWithTimes();
    put(addModel(project, "fault-tree", "Plant"), "basic", "Pump", {{"probability", "0.1"}});
    const Id fit = addAnalysis(project, {.name = "Pump life", .kind = "fit"}).id;
    Document document(project);
    BindBar bar(document, fit);
    bar.show();
    auto* estimate = bar.findChild<QComboBox*>("bindEstimate");
    ASSERT_TRUE(waitUntil([&] { return estimate->count() > 0; }));

    QTest::keyClicks(bar.findChild<QComboBox*>("bindParameter"), "lambda");
    click(bar, "bind");
    EXPECT_CLOSE(valueOf(document.project(), "lambda"), 2.0 / 90, 1e-15);

    QTest::keyClick(estimate, Qt::Key_End);
    QTest::keyClick(bar.findChild<QComboBox*>("bindPlace"), Qt::Key_Down);
    click(bar, "bind");
    EXPECT_CLOSE(valueOf(document.project(), "reliability(Pump, 45)"), std::exp(-1), 1e-12);
    EXPECT_MENTIONS(bar.findChild<QLabel*>("bindUses")->text(), "lambda", "Plant › Pump › Failure");
}

} // namespace
} // namespace nines
