#include "core/storage/files.h"
#include "tests/app/window/window_test.h"

#include <QDir>
#include <QDropEvent>
#include <QMessageBox>
#include <QMimeData>
#include <QProcess>
#include <QStandardPaths>
#include <QUrl>
#include <QWindow>

#include <csignal>
#include <random>

namespace nines::test {
namespace {

void setFirstParameter(WindowDriver& user, const QString& expression) {
    user.clickRow("parameters", "lambda");
    user.key(Qt::Key_Right);
    user.type(expression + '\n');
}

WindowDriver::Answer readingInto(QString& text) {
    return [&text](QDialog& dialog) {
        text = static_cast<QMessageBox&>(dialog).informativeText();
        dialog.accept();
    };
}

bool hasAutosavedCopy() {
    const QString data = QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation);
    return !QDir(data + "/nines/recovery").entryList({"*.nines"}).isEmpty();
}

TEST_F(Window, SavesWhatIsStillBeingTyped) {
    launchWith(repairableUnit());
    user().click(*user().get("description").focusProxy());
    user().type("A pump");
    user().key(Qt::Key_S, Qt::ControlModifier);
    EXPECT_FALSE(window().isWindowModified());
    const Project saved = openFiles({path("opened.nines.json")}).project;
    EXPECT_EQ(saved.models[0].properties.text(element::description), "A pump");
}

TEST_F(Window, AsksBeforeClosingAndListsTheFileAsRecent) {
    launchWith(repairableUnit());
    setFirstParameter(user(), "0.33");
    const auto quit = [&] { user().key(Qt::Key_Q, Qt::ControlModifier); };
    user().answering({WindowDriver::withButton("Cancel")}, quit);
    EXPECT_TRUE(window().isVisible());
    user().answering({WindowDriver::withButton("Save")}, quit);
    EXPECT_FALSE(window().isVisible());

    launch();
    user().click("recent");
    EXPECT_CLOSE(valueIn(user().solve(), "availability"), 0.75, 1e-12);
}

TEST_F(Window, KeepsTheProjectWhenAFileIsDamaged) {
    launchWith(repairableUnit());
    const Project before = project();
    writeFile(path("cut.nines.json"), readFile(path("opened.nines.json")).left(200));
    QString message;
    user().answering({WindowDriver::withPath(path("cut.nines.json")), readingInto(message)},
                     [&] { user().key(Qt::Key_O, Qt::ControlModifier); });
    EXPECT_MENTIONS(message, "cut.nines.json", "line");
    EXPECT_EQ(project(), before);
}

TEST_F(Window, OpensAFileDroppedOnIt) {
    saveProject(repairableUnit(), path("dropped.nines"));
    QMimeData mime;
    mime.setUrls({QUrl::fromLocalFile(path("dropped.nines"))});
    const QPoint at = window().rect().center();
    QDragEnterEvent enter(at, Qt::CopyAction, &mime, Qt::LeftButton, {});
    QDropEvent drop(at, Qt::CopyAction, &mime, Qt::LeftButton, {});
    QCoreApplication::sendEvent(window().windowHandle(), &enter);
    QCoreApplication::sendEvent(window().windowHandle(), &drop);
    EXPECT_CLOSE(valueIn(user().solve(), "availability"), 0.99, 1e-12);
    EXPECT_MENTIONS(window().windowTitle(), "dropped");
}

TEST_F(Window, ExportsAModelForAnotherToolAndImportsItAgain) {
    launchWith(repairableUnit());
    const QString entry = Tr::tr(formatToWrite("unit.sharpe")->title) + "…";
    user().answering({WindowDriver::withPath(path("unit"))}, [&] {
        user().menu({"File", "Export", entry});
        ASSERT_TRUE(waitUntil([&] { return user().text("toast").contains("unit.sharpe"); }));
    });
    launch({path("unit.sharpe")});
    EXPECT_CLOSE(valueIn(user().solve(), "availability"), 0.99, 1e-12);
}

/// One edit through the window. Names come from so few that many edits are refused.
void editAtRandom(WindowDriver& user, std::mt19937& random) {
    const auto any = [&](qsizetype count) { return int(random() % count); };
    const QString name = QString("n%1").arg(any(6));
    CanvasDriver canvas = user.canvas();
    const QList<Node> nodes = canvas.model().diagram.nodes();
    const Id node = nodes[any(nodes.size())].id;
    const QPointF cell(160 * any(4), 200 + 120 * any(3));
    switch (any(7)) {
    case 0: user.addParameter(name + " = 1"); break;
    case 1: canvas.place("state", cell); break;
    case 2: canvas.drag(canvas.pointOf(node), cell); break;
    case 3: canvas.connect(node, nodes[any(nodes.size())].id); break;
    case 4: setFirstParameter(user, QString::number(1 + any(99))); break;
    case 5:
        canvas.click(canvas.pointOf(node));
        user.fill("name", name);
        break;
    default:
        canvas.click(canvas.pointOf(node));
        if (nodes.size() > 3)
            canvas.key(Qt::Key_Delete);
    }
}

TEST_F(Window, UndoesAndRedoesTwoHundredMixedEdits) {
    launchWith(repairableUnit());
    const QByteArray first = saveAs("first.nines.json");
    int refusals = 0;
    QObject::connect(&document(), &Document::refused, [&] { ++refusals; });
    std::mt19937 random(2);
    for (int edit = 0; edit < 200; ++edit) {
        const Project before = project();
        const int steps = document().undoStack().count();
        editAtRandom(user(), random);
        ASSERT_EQ(document().undoStack().count() == steps, project() == before) << "edit " << edit;
    }
    EXPECT_GT(refusals, 10);
    const QByteArray last = saveAs("last.nines.json");
    ASSERT_NE(first, last);

    user().clickRow("project-tree", "Unit");
    const int steps = document().undoStack().count();
    for (int step = 0; step < steps; ++step)
        user().key(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(saveAs("undone.nines.json"), first);
    for (int step = 0; step < steps; ++step)
        user().key(Qt::Key_Z, Qt::ControlModifier | Qt::ShiftModifier);
    EXPECT_EQ(saveAs("redone.nines.json"), last);
}

TEST_F(Window, ReadsADecimalCommaAndSavesTheSameFileInEveryLocale) {
    const auto typeRates = [&](const QLocale& locale, const QString& half, const QString& tiny) {
        QLocale::setDefault(locale);
        launchWith(repairableUnit());
        CanvasDriver canvas = user().canvas();
        canvas.click(canvas.pointOf(canvas.edge(canvas.node("down"), canvas.node("up"))));
        user().fill("rate", half);
        setFirstParameter(user(), tiny);
        return saveAs(locale.name() + ".nines.json");
    };
    const QByteArray plain = typeRates(QLocale::c(), "0.5", "1.5e-9");
    EXPECT_EQ(typeRates(QLocale("it_IT"), "0,5", "1,5e-9"), plain);
    EXPECT_EQ(typeRates(QLocale("de_DE"), "0,5", "1.5e-9"), plain);

    launch({path("it_IT.nines.json")});
    EXPECT_CLOSE(valueIn(user().solve(), "unavailability"), 1.5e-9 / (0.5 + 1.5e-9), 1e-12);
}

TEST_F(Window, LosesNothingWhenASaveFails) {
    QDir(path({})).mkdir("disk");
    launchWith(repairableUnit());
    const QByteArray old = saveAs("disk/unit.nines");
    setFirstParameter(user(), "0.33");
    ASSERT_TRUE(QDir().rename(path("disk"), path("unplugged")));

    QString message;
    user().answering({readingInto(message)}, [&] { user().click("save"); });
    EXPECT_MENTIONS(message, "unit.nines", "still open");
    EXPECT_TRUE(window().isWindowModified());
    EXPECT_EQ(readFile(path("unplugged/unit.nines")), old);
    EXPECT_TRUE(waitUntil(hasAutosavedCopy));
    saveAs("elsewhere.nines");
    EXPECT_TRUE(waitUntil([] { return !hasAutosavedCopy(); }));
}

/// The next test runs this one in a process of its own, which shares its folder of recovery files.
TEST_F(Window, AsAChildIsKilledInTheMiddleOfAnEdit) {
    SKIP_UNLESS_A_CHILD();
    qputenv("XDG_DATA_HOME", qgetenv("NINES_TEST_DATA_HOME"));
    launch({qEnvironmentVariable("NINES_TEST_PROJECT")});
    setFirstParameter(user(), "0.33");
    ASSERT_TRUE(waitUntil(hasAutosavedCopy));
    user().click("add-parameter");
    user().type("half_ty");
    std::raise(SIGKILL);
}

TEST_F(Window, OffersToRecoverAfterTheProcessIsKilled) {
    const QString file = path("unit.nines");
    saveProject(repairableUnit(), file);
    qputenv("NINES_TEST_DATA_HOME", qgetenv("XDG_DATA_HOME"));
    qputenv("NINES_TEST_PROJECT", file.toUtf8());
    QProcess victim;
    victim.start(QCoreApplication::applicationFilePath(), {"--gtest_filter=*IsKilledInTheMiddleOfAnEdit"});
    ASSERT_TRUE(victim.waitForFinished(-1));
    ASSERT_EQ(victim.exitStatus(), QProcess::CrashExit);
    qunsetenv("NINES_TEST_PROJECT");

    launch({file});
    EXPECT_CLOSE(valueIn(user().solve(), "availability"), 0.99, 1e-12);
    EXPECT_MENTIONS(user().get("recovery").accessibleName(), "“unit”");
    user().click("recover");
    ASSERT_TRUE(waitUntil([&] { return window().isWindowModified(); }));
    EXPECT_CLOSE(valueIn(user().solve(), "availability"), 0.75, 1e-12);
    EXPECT_EQ(user().shown("recovery"), nullptr);

    user().click("save");
    EXPECT_EQ(openFiles({file}).project.parameters[0].expression, "0.33");
    EXPECT_TRUE(waitUntil([] { return !hasAutosavedCopy(); }));
}

} // namespace
} // namespace nines::test
