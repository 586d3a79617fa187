#include "core/notations/components/component.h"
#include "tests/support/drawings.h"
#include "tests/support/expect.h"
#include "tests/support/projects.h"
#include "tests/widgets/canvas/easel.h"
#include "widgets/canvas/table/sheet_paste.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QLineEdit>
#include <QMenu>
#include <QTabBar>
#include <QTabWidget>
#include <QTableView>
#include <QTest>
#include <QToolButton>

#include <random>

namespace nines::test {
namespace {

/// The table of a project's first model, and a hand to work it.
struct Desk : Easel {
    explicit Desk(const Project& project) : Easel(project) { hand.key(Qt::Key_T, Qt::ControlModifier); }

    QTabWidget& tabs() const { return *page.findChild<QTabWidget*>(); }
    QTableView& table() const { return *static_cast<QTableView*>(tabs().currentWidget()); }

    void showGroup(int index) const {
        QApplication::processEvents();
        QTest::mouseClick(tabs().tabBar(), Qt::LeftButton, {}, tabs().tabBar()->tabRect(index).center());
    }

    int column(const QString& title) const {
        for (int i = 0; i < table().model()->columnCount(); ++i) {
            if (table().model()->headerData(i, Qt::Horizontal).toString().startsWith(title))
                return i;
        }
        return -1;
    }

    QStringList cells(const QString& title) const {
        QStringList texts;
        for (int row = 0; row + 1 < table().model()->rowCount(); ++row)
            texts << table().model()->index(row, column(title)).data().toString();
        return texts;
    }

    void clickCell(int row, const QString& title, Qt::KeyboardModifiers modifiers = {}) const {
        QApplication::processEvents();
        const QModelIndex cell = table().model()->index(row, column(title));
        table().scrollTo(cell);
        QTest::mouseClick(table().viewport(), Qt::LeftButton, modifiers, table().visualRect(cell).center());
    }

    void sortBy(const QString& title) const {
        QApplication::processEvents();
        QHeaderView* header = table().horizontalHeader();
        QTest::mouseClick(header->viewport(), Qt::LeftButton, {},
                          {header->sectionViewportPosition(column(title)) + 12, header->height() / 2});
    }

    void typeCell(const QString& keys) {
        hand.type(keys + '\n');
        QApplication::processEvents();
    }

    void paste(const QString& text) {
        QApplication::clipboard()->setText(text);
        hand.key(Qt::Key_V, Qt::ControlModifier);
    }
};

TEST(TableOfTransitions, OffersTheDistributionsInTheCellOfARate) {
    Project project;
    addChain(project, "Unit", "up>down 0.01, down>up 1/8", {"down"});
    Desk desk(project);
    desk.showGroup(1);
    desk.clickCell(1, "Rate");
    desk.hand.key(Qt::Key_F2);
    auto* arrow = desk.table().findChild<QLineEdit*>()->findChild<QToolButton*>();
    ASSERT_NE(arrow, nullptr);
    QTest::mouseClick(arrow, Qt::LeftButton);
    auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
    ASSERT_NE(menu, nullptr);
    const QList<QAction*> entries = menu->actions();
    QTest::mouseClick(menu, Qt::LeftButton, {},
                      menu->actionGeometry(*std::ranges::find(entries, "Deterministic", &QAction::text)).center());
    desk.typeCell("");
    EXPECT_EQ(desk.cells("Rate"), (QStringList{"0.01", "deterministic(8)"}));
}

Project threeEvents() {
    Project project{.parameters = {{"small", "1e-3"}}};
    Model& tree = addTree(project, "T", "Top = or E2 E10 E1", chanceOf("0.02"));
    set(tree, "E10", chanceOf("small"));
    set(tree, "E1", chanceOf("0.1"));
    return project;
}

TEST(ElementTable, SortsNamesByTheirNumbersAndExpressionsByTheirValues) {
    Desk desk(threeEvents());
    desk.sortBy("Name");
    EXPECT_EQ(desk.cells("Name"), QStringList({"E1", "E2", "E10"}));
    desk.sortBy("Probability");
    EXPECT_EQ(desk.cells("Probability"), QStringList({"small", "0.02", "0.1"}));
    desk.sortBy("Probability");
    EXPECT_EQ(desk.cells("Name"), QStringList({"E1", "E2", "E10"}));
    EXPECT_EQ(desk.steps(), 0);
}

TEST(ElementTable, TypingEditsTheSortedRowAndNeverWorksTheCanvas) {
    Desk desk(threeEvents());
    desk.sortBy("Name");
    desk.clickCell(0, "Probability");
    EXPECT_THAT(desk.selection(), testing::ElementsAre(desk.hand.node("E1")));
    desk.typeCell("0,5");
    desk.typeCell("2*small");
    EXPECT_CLOSE(desk.value("unavailability(T)"), 1 - 0.5 * 0.998 * 0.999, 1e-14);
    desk.clickCell(3, "Name");
    desk.typeCell("fan");
    desk.clickCell(3, "Input of");
    desk.typeCell("T");
    EXPECT_NE(desk.hand.edge(desk.hand.node("Top"), desk.hand.node("fan")), noId);
    desk.clickCell(3, "Name");
    desk.hand.key(Qt::Key_Delete);
    EXPECT_EQ(desk.cells("Name"), QStringList({"E1", "E2", "E10"}));

    desk.hand.key(Qt::Key_T, Qt::ControlModifier);
    EXPECT_TRUE(desk.page.view().hasFocus());
}

TEST(ElementTable, TabLeadsAlongANewRow) {
    Desk desk(threeEvents());
    desk.clickCell(3, "Name");
    desk.typeCell("Fan\t\t0.1\t0.3\t\t\tTop");
    EXPECT_CLOSE(desk.value("unavailability(T)"), 1 - 0.98 * 0.999 * 0.9 * 0.75, 1e-14);
}

TEST(ElementTable, AWholeTreeIsPastedFromASpreadsheet) {
    Desk desk(blankProject("fault-tree"));
    desk.showGroup(1);
    desk.paste("Name\tKind\tInput of\r\nPumps\tand\tTop\r\nTop\tOR\t\r\n");
    desk.showGroup(0);
    desk.paste("Supplier\tTag\tMTTF (d)\tMTTR [h]\tInput of\tDescription\r\n"
               "Acme\tP1\t4\t4\tPumps\t\"Pump, \"\"main\"\"\nside\"\r\n"
               "Acme\tP2\t2\t12\tPumps\t\r\n"
               "Bolt\tV\t8,25\t2\tTop\t\r\n");
    EXPECT_MENTIONS(desk.status, "new: 3", "“Supplier”");
    EXPECT_CLOSE(desk.value("unavailability(top)"), 1 - 0.99 * (1 - 0.04 * 0.2), 1e-13);
    EXPECT_EQ(desk.node("P1").properties.text(element::description), "Pump, \"main\"\nside");
    EXPECT_EQ(desk.steps(), 2);
}

TEST(ElementTable, PastedArithmeticTakesTheUnitOfItsTitle) {
    Desk desk(blankProject("fault-tree"));
    desk.showGroup(1);
    desk.paste("Name\tKind\nTop\tOR\n");
    desk.showGroup(0);
    desk.paste("Name\tMTTF (d)\tRepair rate (1/d)\tInput of\nK\t2*365\t3*1e-1\tTop\n");
    EXPECT_CLOSE(desk.value("mttf(top)"), 730 * 24, 1e-12);
    EXPECT_CLOSE(desk.value("mdt(top)"), 80, 1e-12);
}

TEST(ElementTable, AChainIsPastedAsItsTransitions) {
    Desk desk(blankProject("markov"));
    desk.showGroup(1);
    desk.paste("ok\tko\t1\nko\tok\t9\n");
    EXPECT_EQ(desk.column("Rate (1/h)"), 2);
    desk.paste("From\tTo\tRate (1/d)\nko\tok\t72\n");
    desk.showGroup(0);
    desk.clickCell(1, "Status");
    desk.paste("down");
    EXPECT_CLOSE(desk.value("availability(top)"), 0.75, 1e-14);
}

TEST(ElementTable, APastedNameFindsItsElementAndOneCellFillsTheSelection) {
    Desk desk(threeEvents());
    desk.sortBy("Name");
    desk.clickCell(0, "Name");
    desk.paste("E10\t0.3\nE1\t0.4\n");
    EXPECT_EQ(desk.cells("Probability"), QStringList({"0.4", "0.02", "0.3"}));
    desk.clickCell(0, "Probability");
    desk.clickCell(1, "Probability", Qt::ShiftModifier);
    desk.paste("0.5\n");
    EXPECT_EQ(desk.cells("Probability"), QStringList({"0.5", "0.5", "0.3"}));
}

TEST(ElementTable, ABadPasteChangesNothingAndSaysWhere) {
    Desk desk(threeEvents());
    const auto refusalOf = [&](const QString& text) {
        desk.paste(text);
        EXPECT_EQ(desk.steps(), 0) << qPrintable(text);
        return desk.status;
    };
    EXPECT_MENTIONS(refusalOf("Name\tInput of\nA\tTop\nB\tTpo\n"), "line 3", "Input of", "“Tpo”");
    EXPECT_MENTIONS(refusalOf("Name\tProbability\tFailure\nA\t0.1\t0.2\n"), "line 2", "only one");
    EXPECT_MENTIONS(refusalOf("Name\tMTTF (weeks)\nA\t3\n"), "MTTF (weeks)", "not known");
    EXPECT_MENTIONS(refusalOf("Name\tp\nA\t0.1\nA\t0.2\n"), "line 3", "same element");
    EXPECT_MENTIONS(refusalOf("Name\tp\nTop\t0.1\n"), "line 2", "taken");
    EXPECT_MENTIONS(refusalOf("Name\tMTTF\tFailure\nA\t1\t1\n"), "Two of the pasted columns");
}

class EveryTable : public testing::TestWithParam<QString> {};

TEST_P(EveryTable, CopyingAndPastingAllOfItChangesNothing) {
    Desk desk(sampleProject(GetParam()));
    for (int group = 0; group < desk.tabs().count(); ++group) {
        desk.showGroup(group);
        QApplication::clipboard()->clear();
        desk.hand.key(Qt::Key_A, Qt::ControlModifier);
        desk.hand.key(Qt::Key_C, Qt::ControlModifier);
        const int rows = desk.table().model()->rowCount() - 1;
        EXPECT_EQ(QApplication::clipboard()->text().count('\n'), rows);
        desk.status.clear();
        desk.hand.key(Qt::Key_V, Qt::ControlModifier);
        EXPECT_EQ(desk.status.startsWith(QString("Rows pasted: %1,").arg(rows)), rows > 0) << qPrintable(desk.status);
    }
    EXPECT_EQ(desk.steps(), 0);
}

INSTANTIATE_TEST_SUITE_P(All, EveryTable, testing::ValuesIn(notationIds()));

TEST(Cells, SurviveTheClipboardWhateverTheyHold) {
    std::mt19937 random(7);
    for (int trial = 0; trial < 200; ++trial) {
        canvas::Cells cells(1 + random() % 3, QStringList(1 + random() % 3, QString()));
        for (QStringList& line : cells) {
            for (QString& cell : line) {
                for (auto length = random() % 5; length > 0; --length)
                    cell += QString("a\"\t\n,")[random() % 5];
                cell = cell.trimmed();
            }
        }
        EXPECT_EQ(canvas::cellsOf(canvas::textOf(cells)), cells);
    }
}

} // namespace
} // namespace nines::test
