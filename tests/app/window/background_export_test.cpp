#include "core/analysis/analysis.h"
#include "core/model/edits.h"
#include "core/storage/archive.h"
#include "core/storage/files.h"
#include "tests/app/window/window_test.h"
#include "tests/support/projects.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFile>
#include <QProgressDialog>
#include <QPushButton>
#include <QTest>

namespace nines::test {
namespace {

QByteArray documentIn(const QString& docx) {
    for (const ArchiveEntry& entry : unpackArchive(readFile(docx))) {
        if (entry.name.endsWith("/document.xml"))
            return entry.bytes;
    }
    return {};
}

} // namespace

TEST_F(Window, ALongExportShowsProgressLeavesTheWindowUsableAndCanBeCancelled) {
    Project endless = repairableUnit();
    const Field& runs = *findField(findAnalysis("simulate")->options, "runs");
    addAnalysis(endless, {.name = "Endless", .kind = "simulate", .settings = Properties().set(runs, "2e9")});
    launchWith(endless);
    user().answering({WindowDriver::withPath(path("study.docx"))}, [&] { user().key(Qt::Key_P, Qt::ControlModifier); });
    auto& progress = user().get<QProgressDialog>();
    EXPECT_FALSE(progress.isModal());
    EXPECT_MENTIONS(progress.windowTitle(), "study.docx");

    user().addParameter("meanwhile = 3");
    EXPECT_TRUE(find(project().parameters, "meanwhile"));
    ASSERT_TRUE(user().shown<QProgressDialog>());
    QTest::mouseClick(progress.findChild<QPushButton*>(), Qt::LeftButton);
    EXPECT_TRUE(waitUntil([&] { return window().findChild<QProgressDialog*>() == nullptr; }));
    EXPECT_FALSE(QFile::exists(path("study.docx")));
}

TEST_F(Window, AnExportHoldsTheProjectAsItWasWhenAskedFor) {
    launchWith(repairableUnit());
    user().answering({WindowDriver::withPath(path("study.docx"))}, [&] { user().key(Qt::Key_P, Qt::ControlModifier); });
    user().addParameter("meanwhile = 3");
    ASSERT_TRUE(waitUntil([&] { return QFile::exists(path("study.docx")); }));
    EXPECT_TRUE(documentIn(path("study.docx")).contains("availability is 0.99,"));
    EXPECT_FALSE(documentIn(path("study.docx")).contains("meanwhile"));
}

TEST_F(Window, ADiagramIsExportedInAStyleThatIsKeptAndUndone) {
    launchWith(repairableUnit());
    user().solve();
    const auto exportAs = [&](const QString& name, const std::function<void(QDialog&)>& choose) {
        const auto save = [&](QDialog& dialog) {
            choose(dialog);
            user().answering({WindowDriver::withPath(path(name))}, [&] { WindowDriver::withButton("Save…")(dialog); });
        };
        user().answering({save}, [&] { user().key(Qt::Key_E, Qt::ControlModifier); });
        EXPECT_TRUE(waitUntil([&] { return QFile::exists(path(name)); }));
        return QString::fromUtf8(readFile(path(name)));
    };
    EXPECT_MENTIONS(exportAs("solved.svg", [](QDialog&) {}), "π = 0.99");
    EXPECT_TRUE(project().models.first().style.isEmpty());

    const QString bare = exportAs("bare.svg", [](QDialog& dialog) {
        QTest::keyClick(dialog.findChild<QComboBox*>("preset"), Qt::Key_Down);
        QTest::keyClick(dialog.findChild<QCheckBox*>("results"), Qt::Key_Space);
    });
    EXPECT_FALSE(bare.contains("π"));
    EXPECT_MENTIONS(bare, R"(<svg width="85mm")");
    EXPECT_EQ(project().models.first().style, (StyleSettings{{"preset", "paper"}, {"results", "no"}}));
    user().click("undo");
    EXPECT_TRUE(project().models.first().style.isEmpty());
}

} // namespace nines::test
