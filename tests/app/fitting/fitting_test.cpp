#include "app/window/main_window.h"
#include "core/io/formats.h"
#include "core/model/edits.h"
#include "core/presentation/cells.h"
#include "tests/driver/window_driver.h"
#include "tests/support/expect.h"
#include "tests/support/paths.h"
#include "tests/support/projects.h"

#include <QDialog>
#include <QPushButton>
#include <QTableView>
#include <QTemporaryDir>
#include <QTest>

namespace nines::test {
namespace {

void acceptPreview(QDialog& dialog) {
    auto* import = dialog.findChild<QPushButton*>("import");
    EXPECT_TRUE(waitUntil([&] { return import->isEnabled(); }));
    QTest::mouseClick(import, Qt::LeftButton);
}

double availabilityIn(const Table& results) {
    for (const Table::Row& row : results.rows) {
        if (exactCellText(row.cells.at(0)).compare("availability", Qt::CaseInsensitive) == 0)
            return exactCellText(row.cells.at(1)).toDouble();
    }
    return 0;
}

TEST(Fitting, ImportFitBindAndSolve) {
    const QTemporaryDir folder;
    Project unit;
    addChain(unit, "Unit", "up>down lambda, down>up 1/5", {"down"});
    addParameter(unit, {.name = "lambda", .expression = "0.01"});
    saveProject(unit, folder.filePath("unit.nines"));
    MainWindow window({folder.filePath("unit.nines")});
    WindowDriver user(window);
    user.get("solve");

    for (const QString file : {"failures.csv", "censoring.mat"}) {
        user.answering({WindowDriver::withPath(sourcePath("tests/data/failures/" + file)), acceptPreview},
                       [&] { user.menu({"Model", "Add data", "From files…"}); });
    }
    ASSERT_EQ(window.document().project().dataSets.size(), 1);
    user.click("fit");
    EXPECT_CLOSE(user.outcome().results.at(2).estimate.value, 14518.64, 1e-12);

    user.click(user.get("bindParameter"));
    user.type("lambda");
    ASSERT_TRUE(waitUntil([&] { return user.get("bind").isEnabled(); }));
    user.click("bind");
    EXPECT_CLOSE(availabilityIn(user.solve()), 14518.64 / (14518.64 + 5), 1e-12);

    // The first unit lasts 7000 h longer, which adds 100 h to the mean of the 70 failures.
    user.clickRow("project-tree", "failures");
    auto& table = user.get<QTableView>("dataTable");
    QTest::mouseClick(table.viewport(), Qt::LeftButton, {}, table.visualRect(table.model()->index(0, 0)).center());
    user.type("9354\n");
    ASSERT_TRUE(waitUntil([&] { return window.document().project().dataSets[0].columns[0].values[0] == 9354; }));
    EXPECT_CLOSE(availabilityIn(user.solve()), 14618.64 / (14618.64 + 5), 1e-12);
}

} // namespace
} // namespace nines::test
