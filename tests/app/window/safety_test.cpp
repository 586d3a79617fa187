#include "app/window/files/recovery.h"
#include "core/model/edits.h"
#include "core/model/notation.h"
#include "core/storage/files.h"
#include "tests/app/window/window_test.h"
#include "tests/support/drawings.h"
#include "tests/support/nets.h"
#include "tests/support/projects.h"

#include <QDir>
#include <QMessageBox>
#include <QStandardPaths>

namespace nines::test {
namespace {

class Safety : public Window {
protected:
    QString file() const { return path("opened.nines.json"); }
    QString savedRate() const { return openFiles({file()}).project.parameters[0].expression; }

    void changeOnDisk(const QString& rate) const {
        Project changed = openFiles({file()}).project;
        changed.parameters[0].expression = rate;
        saveProject(changed, file());
    }

    void startTypingRate(const QString& keys) {
        user().clickRow("parameters", "lambda");
        user().key(Qt::Key_Right);
        user().type(keys);
    }

    void save() { user().key(Qt::Key_S, Qt::ControlModifier); }
    void undo() { user().key(Qt::Key_Z, Qt::ControlModifier); }

    static QDir copies() {
        return {QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/nines/recovery", "*.nines"};
    }

    static bool aCopyComesToHold(const std::function<bool(const Project&)>& wanted) {
        return waitUntil([&] {
            return std::ranges::any_of(copies().entryInfoList(), [&](const QFileInfo& copy) {
                return wanted(openFiles({copy.filePath()}).project);
            });
        });
    }
};

TEST_F(Safety, ReloadsAChangedFileWhenNothingIsUnsaved) {
    launchWith(repairableUnit());
    for (const auto& [rate, availability] : {std::pair("0.33", 0.75), {"0.99", 0.5}}) {
        changeOnDisk(rate);
        ASSERT_TRUE(waitUntil([&, wanted = rate] { return project().parameters[0].expression == wanted; }));
        EXPECT_MENTIONS(user().text("toast"), "reloaded");
        EXPECT_FALSE(window().isWindowModified());
        EXPECT_CLOSE(valueIn(user().solve(), "availability"), availability, 1e-12);
    }
    undo();
    EXPECT_EQ(project().parameters[0].expression, "0.33");
    EXPECT_TRUE(window().isWindowModified());
}

TEST_F(Safety, SavingWithNothingUnsavedKeepsAChangeThatWasNotNoticedYet) {
    launchWith(repairableUnit());
    changeOnDisk("0.33");
    save();
    EXPECT_EQ(savedRate(), "0.33");
    EXPECT_EQ(project().parameters[0].expression, "0.33");
}

TEST_F(Safety, AReloadMayBringAnotherNotationUnderTheSameId) {
    launchWith(repairableUnit());
    Project other;
    addTree(other, "Unit", "Top = or A B", chanceOf("0.5"));
    saveProject(other, file());
    ASSERT_TRUE(waitUntil([&] { return project().parameters.isEmpty(); }));
    user().clickRow("project-tree", "Unit");
    EXPECT_CLOSE(valueIn(user().solve(), "availability"), 0.25, 1e-12);
}

TEST_F(Safety, AsksBeforeOverwritingAChangedFile) {
    launchWith(repairableUnit());
    startTypingRate("0.5\n");
    changeOnDisk("0.33");
    EXPECT_MENTIONS(user().get("file-changed").accessibleName(), "changed outside");
    user().answering({WindowDriver::withButton("Cancel")}, [&] { save(); });
    EXPECT_EQ(savedRate(), "0.33");
    EXPECT_EQ(project().parameters[0].expression, "0.5");

    user().answering({WindowDriver::withButton("Overwrite")}, [&] { save(); });
    EXPECT_EQ(savedRate(), "0.5");
    EXPECT_EQ(user().shown("file-changed"), nullptr);
    EXPECT_FALSE(window().isWindowModified());
}

TEST_F(Safety, TypingCountsAsUnsavedAndAReloadCanBeUndone) {
    launchWith(repairableUnit());
    user().click(*user().get("description").focusProxy());
    user().type("A pump");
    changeOnDisk("0.33");
    user().click("reload");
    EXPECT_EQ(project().parameters[0].expression, "0.33");
    user().click("undo");
    EXPECT_EQ(project().models[0].properties.text(element::description), "A pump");
}

TEST_F(Safety, ADeletedOrDamagedFileLeavesTheProjectUnsaved) {
    launchWith(repairableUnit());
    const Project before = project();
    QFile::remove(file());
    EXPECT_MENTIONS(user().get("file-changed").accessibleName(), "deleted");
    EXPECT_TRUE(window().isWindowModified());
    save();
    EXPECT_EQ(savedRate(), "0.01");

    writeFile(file(), readFile(file()).left(200));
    EXPECT_MENTIONS(user().get("file-changed").accessibleName(), "cannot be read");
    EXPECT_EQ(project(), before);
    user().answering({WindowDriver::withButton("Overwrite")}, [&] { save(); });
    EXPECT_EQ(savedRate(), "0.01");
}

TEST_F(Safety, TheRecoveryCopyHoldsWhatIsStillBeingTyped) {
    launchWith(repairableUnit());
    const Project before = project();
    user().click(*user().get("description").focusProxy());
    user().type("A pump");
    EXPECT_TRUE(aCopyComesToHold(
        [](const Project& copy) { return copy.models[0].properties.text(element::description) == u"A pump"; }));
    EXPECT_EQ(project(), before);

    startTypingRate("1/(8");
    EXPECT_TRUE(aCopyComesToHold([](const Project& copy) { return copy.parameters[0].expression == u"1/(8"; }));
    user().type("0)\n");
    EXPECT_EQ(project().parameters[0].expression, "1/(80)");

    CanvasDriver canvas = user().canvas();
    canvas.click(canvas.pointOf(canvas.node("down")));
    canvas.key(Qt::Key_F2);
    canvas.type("brok");
    EXPECT_TRUE(aCopyComesToHold([](const Project& copy) { return copy.models[0].diagram.nodeNamed("brok"); }));
    canvas.enter("en");
    EXPECT_NE(project().models[0].diagram.nodeNamed("broken"), nullptr);

    user().menu({"Model", "Rename"});
    user().type("Pum");
    EXPECT_TRUE(aCopyComesToHold([](const Project& copy) { return copy.models[0].name == u"Pum"; }));
}

TEST_F(Safety, TheRecoveryCopyHoldsACellThatIsStillBeingTyped) {
    launchWith(repairableUnit());
    user().click("show-table");
    user().clickRow("elements", "down");
    user().type("brok");
    EXPECT_TRUE(aCopyComesToHold([](const Project& copy) { return copy.models[0].diagram.nodeNamed("brok"); }));
    user().type("en\n");
    EXPECT_NE(project().models[0].diagram.nodeNamed("broken"), nullptr);
}

TEST_F(Safety, ADraftLeavesADistributionAsItIsBeingTyped) {
    Project tree;
    addTree(tree, "T", "Top = or A B", lifeOf("0.1"));
    launchWith(tree);
    CanvasDriver canvas = user().canvas();
    canvas.click(canvas.pointOf(canvas.node("A")));
    user().click(*user().get("repair").focusProxy());
    user().type("2 * m");
    const auto repairIn = [](const Project& of) {
        const Model& model = of.models[0];
        return model.diagram.nodeNamed("A")->properties.text(
            *findField(notationOf(model).nodeKind("basic")->fields, "repair"));
    };
    EXPECT_TRUE(aCopyComesToHold([&](const Project& copy) { return repairIn(copy) == u"2 * m"; }));
    user().type("y_rate\n");
    EXPECT_EQ(repairIn(project()), "2 * my_rate");
}

TEST_F(Safety, DiscardInASecondWindowLeavesTheCopyThatTheFirstHasRecovered) {
    copies().mkpath(".");
    saveProject(repairableUnit(), copies().filePath("crashed.nines"));
    launch();
    MainWindow second;
    WindowDriver secondUser(second);
    user().click("recover");
    ASSERT_TRUE(waitUntil([&] { return window().isWindowModified(); }));

    secondUser.click("discard-recovery");
    EXPECT_TRUE(copies().exists("crashed.nines"));
    EXPECT_MENTIONS(secondUser.text("toast"), "Another window");
    EXPECT_EQ(secondUser.shown("recovery"), nullptr);
    Recovery("crashed").drop();
    EXPECT_TRUE(copies().exists("crashed.nines"));
}

TEST_F(Safety, UndoGoesToWhatItUndidAndNamesIt) {
    Project two = repairableUnit();
    addTree(two, "Tree", "Top = or A B", chanceOf("0.5"));
    launchWith(two);
    CanvasDriver canvas = user().canvas();
    const Id down = canvas.node("down");
    canvas.retype(down, "broken");
    startTypingRate("0.5\n");
    user().clickRow("project-tree", "Tree");

    undo();
    EXPECT_MENTIONS(user().text("toast"), "Undone", "parameter “lambda”");
    EXPECT_TRUE(user().get("parameters").hasFocus());
    undo();
    EXPECT_MENTIONS(user().text("toast"), "Undone", "Name", "“Unit”", "“down”");
    EXPECT_EQ(user().canvas().model().name, "Unit");
    EXPECT_THAT(document().selection().elements, testing::ElementsAre(down));
    user().key(Qt::Key_Y, Qt::ControlModifier);
    EXPECT_MENTIONS(user().text("toast"), "Redone", "“broken”");
}

TEST_F(Safety, DeletingAModelThatIsInUseAsksFirst) {
    Project study = repairableUnit();
    addBlocks(study, "Plant", "source Pump sink", useOf("Unit"));
    addChain(study, "Spare", "a>b 1, b>a 1");
    addParameter(study, {"life", "mttf(Unit)"});
    launchWith(study);
    user().clickRow("project-tree", "Spare");
    user().answering({}, [&] { user().key(Qt::Key_Delete); });
    EXPECT_EQ(project().models.size(), 2);

    user().clickRow("project-tree", "Unit");
    QString users;
    const auto decline = [&](QDialog& dialog) {
        users = static_cast<QMessageBox&>(dialog).informativeText();
        dialog.reject();
    };
    user().answering({decline}, [&] { user().key(Qt::Key_Delete); });
    EXPECT_MENTIONS(users, "“Plant”", "“Pump”", "“life”");
    EXPECT_EQ(project().models.size(), 2);
    user().answering({WindowDriver::withButton("Delete")}, [&] { user().menu({"Model", "Delete from the project"}); });
    EXPECT_EQ(namesOf(project().models), QStringList("Plant"));
}

TEST_F(Safety, ATimelessLoopIsAProblemBeforeSolveAndItsGuardMendsIt) {
    Project net;
    addNet(net, "N", "Up=1, Down, Jobs=1, Lost",
           {"fail: Up -> Down | rate=1", "repair: Down -> Up | rate=3", "resume: Up, Lost -> Up, Jobs | rate=1",
            "flush: Down, Jobs:#Jobs -> Down, Lost:#Jobs"},
           "#Up == 1");
    launchWith(net);
    ASSERT_TRUE(waitUntil([&] { return !document().problems().empty(); }));
    EXPECT_MENTIONS(document().problems().front().cause, "timeless loop", "The guard #Jobs > 0 on “flush”");

    CanvasDriver canvas = user().canvas();
    canvas.click(canvas.pointOf(canvas.node("flush")));
    EXPECT_MENTIONS(user().text("guard-remark"), "#Jobs > 0");
    user().fill("guard", "#Jobs > 0");
    EXPECT_TRUE(waitUntil([&] { return document().problems().empty(); }));
    EXPECT_CLOSE(valueIn(user().solve(), "availability"), 0.75, 1e-12);
}

} // namespace
} // namespace nines::test
