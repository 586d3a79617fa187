#include "app/common/examples.h"
#include "core/storage/files.h"
#include "tests/app/window/window_test.h"
#include "widgets/look/theme.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QLineEdit>
#include <QProcess>
#include <QTextBrowser>

namespace nines::test {
namespace {

/// The texts of the labels and buttons in sight that have less room than they need, or stick out of their parents.
QStringList clippedIn(const QWidget& window) {
    QCoreApplication::processEvents();
    QStringList clipped;
    for (const QWidget* widget : window.findChildren<QWidget*>()) {
        const QString text = widget->property("text").toString();
        if (!widget->isVisible() || text.isEmpty())
            continue;
        const int height =
            widget->hasHeightForWidth() ? widget->heightForWidth(widget->width()) : widget->minimumSizeHint().height();
        if (widget->width() < widget->minimumSizeHint().width() || widget->height() < height ||
            !widget->parentWidget()->rect().contains(widget->geometry()))
            clipped << text;
    }
    return clipped;
}

TEST_F(Window, FitsASmallScreenWithEveryExampleInBothLanguages) {
    const QStringList examples = exampleNames();
    ASSERT_FALSE(examples.isEmpty());
    for (const bool inItalian : {false, true}) {
        if (inItalian)
            user().menu({"View", "Language", "Italiano"});
        for (const QString& name : examples) {
            launch();
            EXPECT_EQ(clippedIn(window()), QStringList());
            openExample(name);
            ASSERT_TRUE(waitUntil([&] { return !user().get("solve-bar").property("busy").toBool(); }));
            // A result that has just arrived is laid out a few turns of the event loop later.
            EXPECT_TRUE(waitUntil([&] { return clippedIn(window()).isEmpty(); }))
                << qPrintable(name + ": " + clippedIn(window()).join(", "));
            EXPECT_EQ(window().size(), QSize(1366, 768)) << qPrintable(name);
            EXPECT_TRUE(document().problems().empty()) << qPrintable(name);
            EXPECT_FALSE(window().isWindowModified()) << qPrintable(name);
        }
    }
}

TEST_F(Window, OpensAnExampleInItsOwnLanguageWithTheFitsStillBound) {
    openExample("monitoring-network");
    EXPECT_TRUE(project() == nines::openExample("monitoring-network"));

    user().menu({"View", "Language", "Italiano"});
    launch();
    openExample("monitoring-network");
    EXPECT_EQ(project().properties.text(study::title), "Disponibilità di una rete di monitoraggio");
    EXPECT_MENTIONS(find(project().parameters, "lambda_PHY")->expression, "Vita dell'hardware");
    EXPECT_CLOSE(valueIn(user().solve(), "Indisponibilità"), 1.683441726628e-7, 1e-9);
}

/// The next test runs this one under each scale factor, which only a new process can take on.
TEST_F(Window, AsAChildDrawsAtThisScale) {
    SKIP_UNLESS_A_CHILD();
    ASSERT_EQ(window().devicePixelRatio(), qEnvironmentVariable("QT_SCALE_FACTOR").toDouble());
    user().click("new-markov");
    CanvasDriver canvas = user().canvas();
    const Id up = canvas.place("state", {0, 0});
    const Id down = canvas.extend(up, {200, 100}, "\n0.01");
    canvas.connect(down, up, "0.99");
    for (const Edge& arc : QList(canvas.model().diagram.edges())) {
        canvas.click(canvas.pointOf(arc.id));
        EXPECT_EQ(document().selection().elements, QList<Id>{arc.id});
    }
    user().solve();
    EXPECT_EQ(clippedIn(window()), QStringList());
    writeFile(qEnvironmentVariable("NINES_TEST_PROJECT"), saveAs("drawn.nines.json"));
}

TEST_F(Window, DrawsTheSameAtEveryScaleFactor) {
    for (const QString scale : {"1", "1.5", "2"}) {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("QT_SCALE_FACTOR", scale);
        environment.insert("NINES_TEST_PROJECT", path(scale));
        QProcess scaled;
        scaled.setProcessEnvironment(environment);
        scaled.start(QCoreApplication::applicationFilePath(), {"--gtest_filter=*DrawsAtThisScale"});
        ASSERT_TRUE(scaled.waitForFinished(-1));
        ASSERT_EQ(scaled.exitCode(), 0) << scaled.readAll().constData();
        EXPECT_EQ(readFile(path(scale)), readFile(path("1")));
    }
}

TEST_F(Window, NamesEveryControlForAScreenReader) {
    openExample("monitoring-network");
    CanvasDriver canvas = user().canvas();
    canvas.click(canvas.pointOf(canvas.node("S2")));
    int controls = 0;
    for (const QWidget* widget : window().findChildren<QWidget*>()) {
        const auto* button = qobject_cast<const QAbstractButton*>(widget);
        const bool isControl =
            button || qobject_cast<const QLineEdit*>(widget) || qobject_cast<const QComboBox*>(widget);
        if (!isControl || !widget->isVisible() || widget->focusPolicy() == Qt::NoFocus)
            continue;
        ++controls;
        EXPECT_FALSE(widget->accessibleName().isEmpty() && (!button || button->text().isEmpty()))
            << widget->metaObject()->className() << " in " << qPrintable(widget->parent()->objectName());
    }
    EXPECT_GT(controls, 10);
}

TEST_F(Window, SwitchesThemeAndLanguageWithoutLosingItsPlace) {
    launchWith(repairableUnit());
    user().addParameter("n = 2");
    user().menu({"View", "Theme", "Dark"});
    EXPECT_EQ(&Theme::current(), &Theme::dark());
    user().solve();
    EXPECT_EQ(user().get("headline").palette().windowText().color(), Theme::dark().ink);

    user().menu({"View", "Language", "Italiano"});
    EXPECT_EQ(user().canvas().model().name, "Unit");
    user().click("undo");
    EXPECT_EQ(project().parameters.size(), 2);
}

TEST_F(Window, RemembersWhichPanelsAreShown) {
    launchWith(repairableUnit());
    user().menu({"View", "Inspector"});
    launchWith(repairableUnit());
    EXPECT_EQ(user().shown("inspector"), nullptr);
    user().menu({"View", "Reset the layout"});
    EXPECT_NE(user().shown("inspector"), nullptr);
}

TEST_F(Window, ShowsTheManualOffline) {
    user().menu({"Help", "The window and its shortcuts"});
    EXPECT_MENTIONS(user().get<QTextBrowser>().toPlainText(), "Shortcuts", "F5");
}

} // namespace
} // namespace nines::test
