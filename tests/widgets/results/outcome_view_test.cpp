#include "core/storage/files.h"
#include "tests/driver/file_dialogs.h"
#include "tests/support/expect.h"
#include "tests/support/tools.h"
#include "widgets/charts/chart_view.h"
#include "widgets/results/outcome_view.h"
#include "widgets/results/table_view.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QHeaderView>
#include <QMimeData>
#include <QScrollBar>
#include <QSettings>
#include <QTemporaryDir>
#include <QTest>
#include <QTextBrowser>
#include <QTextTable>
#include <QToolButton>

#include <cmath>

namespace nines::test {
namespace {

Outcome designs(int rows) {
    Table table{.title = "Designs", .columns = {{"Copies"}, {"Availability"}}, .model = 7};
    for (int i = 0; i < rows; ++i) {
        Table::Row& row = table.add({double(i), Probability{1, 1e-20 / (i + 1)}});
        row.elements = {i + 1};
        row.assignments = {{.parameter = "n", .expression = QString::number(i)}};
    }
    return {.results = {{.name = "cost", .estimate = {.value = 5.8, .error = 1e-12, .method = "Search"}}},
            .tables = {table},
            .figures = {{.title = "Front", .series = {{.x = {1, 2}, .y = {3, 4}}}}},
            .findings = {awkwardName},
            .warnings = {"<b>Careful</b>"}};
}

class OutcomeViewTest : public testing::Test {
protected:
    void SetUp() override {
        view.resize(1000, 600);
        view.setOutcome(designs(200));
        view.show();
        ASSERT_TRUE(QTest::qWaitForWindowExposed(&view));
    }

    void clickRow(int row) {
        QTest::mouseClick(table.viewport(), Qt::LeftButton, {},
                          table.visualRect(table.model()->index(row, 0)).center());
    }

    void clickHeading(int column) {
        const QHeaderView* header = table.horizontalHeader();
        QTest::mouseClick(header->viewport(), Qt::LeftButton, {}, {header->sectionViewportPosition(column) + 20, 8});
    }

    void clickButton(const QString& toolTip) {
        for (QToolButton* button : view.findChildren<QToolButton*>()) {
            if (button->toolTip().startsWith(toolTip))
                return QTest::mouseClick(button, Qt::LeftButton);
        }
        FAIL() << "no button " << qPrintable(toolTip);
    }

    QString firstColumn(int rows) const {
        QStringList cells;
        for (int row = 0; row < rows; ++row)
            cells << table.model()->index(row, 0).data().toString();
        return cells.join(';');
    }

    OutcomeView view;
    TableView& table = *view.findChild<TableView*>();
};

TEST_F(OutcomeViewTest, ShowsTheTableBesideTheFigureUnderPlainFindings) {
    const auto* chart = view.findChild<ChartView*>();
    EXPECT_GE(table.mapTo(&view, QPoint()).x(), chart->mapTo(&view, QPoint(chart->width(), 0)).x());
    EXPECT_MENTIONS(view.findChild<QTextBrowser*>()->toPlainText(), awkwardName, "<b>Careful</b>", "cost", "5.8");
}

TEST_F(OutcomeViewTest, ResultsAloneAreATableWithMethodAndError) {
    view.setOutcome({.results = designs(0).results});
    EXPECT_EQ(view.currentFigure(), nullptr);
    EXPECT_EQ(table.model()->index(0, 2).data().toString(), "± 10^−12 (bound)");
    EXPECT_EQ(table.model()->index(0, 3).data().toString(), "Search");
}

TEST_F(OutcomeViewTest, ASelectedRowLightsItsElementsAndCanBeApplied) {
    QList<Id> lit;
    QList<Assignment> applied;
    QObject::connect(&view, &OutcomeView::elementsSelected,
                     [&](Id model, const QList<Id>& elements) { lit = QList{model} + elements; });
    QObject::connect(&view, &OutcomeView::applyRequested,
                     [&](const QList<Assignment>& assignments) { applied = assignments; });
    clickHeading(0);
    clickHeading(0);
    clickRow(1);
    EXPECT_EQ(lit, (QList<Id>{7, 199}));
    clickButton("Put the values");
    EXPECT_EQ(applied.value(0).expression, "198");
    QTest::keyClick(&table, Qt::Key_Escape);
    EXPECT_EQ(lit, QList<Id>{7});
}

TEST_F(OutcomeViewTest, SortsInfinitiesNamesAndGaps) {
    Table mixed{.columns = {{"Value"}}};
    for (const Cell& cell :
         std::vector<Cell>{10.0, double(NAN), infinity, Label("pump 10"), 9.0, Label("Pump 2"), -infinity})
        mixed.add({cell});
    view.setOutcome({.tables = {mixed}});
    clickHeading(0);
    EXPECT_EQ(firstColumn(7), "-∞;9;10;∞;Pump 2;pump 10;");
    clickHeading(0);
    EXPECT_EQ(firstColumn(7), "∞;10;9;-∞;pump 10;Pump 2;");
    clickHeading(0);
    EXPECT_EQ(firstColumn(3), "10;;∞");
}

TEST_F(OutcomeViewTest, SortsManyProbabilitiesThatAllRoundToOne) {
    view.setOutcome(designs(100'000));
    clickHeading(1);
    clickHeading(1);
    EXPECT_EQ(firstColumn(2), "99999;99998");
}

TEST_F(OutcomeViewTest, AnUpdateKeepsOrderSelectionScrollingAndChoice) {
    clickHeading(0);
    clickHeading(0);
    clickRow(2);
    table.verticalScrollBar()->setValue(50);
    view.setOutcome(designs(300));
    EXPECT_EQ(firstColumn(1), "299");
    EXPECT_TRUE(table.selectionModel()->isRowSelected(2));
    EXPECT_EQ(table.verticalScrollBar()->value(), 50);

    for (QComboBox* choice : view.findChildren<QComboBox*>())
        QTest::keyClick(choice, Qt::Key_End);
    view.setOutcome(designs(10));
    EXPECT_EQ(view.currentTable()->title.plain(), "Results");
}

TEST_F(OutcomeViewTest, ANumberIsShownWholeOrNotAtAll) {
    const auto cellOf = [&](double value, int columnWidth) {
        Table one{.columns = {{.title = "Value", .isMixed = true}}};
        one.add({value});
        view.setOutcome({.tables = {one}});
        const QHeaderView* header = table.horizontalHeader();
        const QPoint edge(header->sectionSize(0) - 1, 8);
        QTest::mousePress(header->viewport(), Qt::LeftButton, {}, edge);
        QTest::mouseMove(header->viewport(), QPoint(columnWidth, 8));
        QTest::mouseRelease(header->viewport(), Qt::LeftButton, {}, QPoint(columnWidth, 8));
        return table.viewport()->grab(table.visualRect(table.model()->index(0, 0))).toImage();
    };
    EXPECT_NE(cellOf(1.608539e-5, 200), cellOf(7.25e-9, 200));
    EXPECT_EQ(cellOf(1.608539e-5, 60), cellOf(7.254321e-9, 60));

    // The same where it is the edge of the view that would cut it.
    const auto cutByTheView = [&](double value) {
        Table two{.columns = {{"Name"}, {.title = "Value", .isMixed = true}}};
        two.add({Label("a"), value});
        view.setOutcome({.tables = {two}});
        QApplication::processEvents();
        table.setColumnWidth(0, table.viewport()->width() - 60);
        return table.viewport()->grab(QRect(table.columnViewportPosition(1), 0, 60, table.rowHeight(0))).toImage();
    };
    EXPECT_EQ(cutByTheView(1.608539e-5), cutByTheView(7.254321e-9));
}

TEST_F(OutcomeViewTest, CopiedRowsPasteAsATable) {
    clickRow(3);
    QTest::keyClick(&table, Qt::Key_C, Qt::ControlModifier);
    const QMimeData* copied = QApplication::clipboard()->mimeData();
    EXPECT_TRUE(copied->text().startsWith("Copies\tAvailability\n3\t0.9999999999999999999975"));
    QTextDocument document;
    document.setHtml(copied->html());
    const auto* pasted = qobject_cast<QTextTable*>(document.rootFrame()->childFrames().value(0));
    ASSERT_NE(pasted, nullptr);
    EXPECT_EQ(QSize(pasted->columns(), pasted->rows()), QSize(2, 2));
}

TEST_F(OutcomeViewTest, ExportsTheTableInTheOrderShown) {
    const QTemporaryDir folder;
    QSettings().remove("export");
    clickHeading(0);
    clickHeading(0);
    answeringFileDialog(folder.filePath("designs"), [&] { clickButton("Export the table"); });
    EXPECT_TRUE(readFile(folder.filePath("designs.csv")).startsWith("Copies,Availability\n199,"));
}

} // namespace
} // namespace nines::test
