#include "core/model/edits.h"
#include "core/notations/block/block_notation.h"
#include "core/notations/chain/chain_notation.h"
#include "core/notations/net/net_notation.h"
#include "tests/app/window/window_test.h"
#include "tests/support/projects.h"
#include "widgets/canvas/canvas_page.h"
#include "widgets/document/background_task.h"
#include "widgets/results/table_view.h"

#include <QAbstractItemView>
#include <QLabel>
#include <QLineEdit>
#include <QSpinBox>
#include <QTabWidget>
#include <QTest>

namespace nines::test {
namespace {

/// Two blocks in series, each a use of the repairable unit.
Project plant() {
    Project project = repairableUnit();
    Model& model = addModel(project, block::id, "Plant");
    model.diagram.remove({model.diagram.edges().first().id});
    for (const char* name : {"A", "B"})
        put(model, block::block, name, {{"behaviour", "model"}, {"model", "Unit"}});
    join(model, "source", "A");
    join(model, "A", "B");
    join(model, "B", "sink");
    project.properties.set(study::mainModel, "Plant");
    return project;
}

bool shows(WindowDriver& user, const QString& label, const QString& fragment) {
    return waitUntil([&] { return user.text(label).contains(fragment); });
}

void clickFirstResultRow(WindowDriver& user) {
    const auto& table = user.get<TableView>();
    QTest::mouseClick(table.viewport(), Qt::LeftButton, {}, table.visualRect(table.model()->index(0, 0)).center());
}

void selectFirstArc(WindowDriver& user) {
    CanvasDriver canvas = user.canvas();
    canvas.click(canvas.pointOf(canvas.edge(canvas.node("up"), canvas.node("down"))));
}

TEST_F(Window, SolvesASmallModelAgainWhileItsRateIsTyped) {
    launchWith(repairableUnit());
    ASSERT_TRUE(shows(user(), "headline", "A = 0.99"));
    selectFirstArc(user());
    user().click(*user().get("rate").focusProxy());
    user().key(Qt::Key_End);
    user().type("*99");
    EXPECT_TRUE(shows(user(), "headline", "A = 0.5"));
    EXPECT_TRUE(shows(user(), "rate-remark", "= 0.99"));
    user().type("*3\n");
    EXPECT_TRUE(shows(user(), "headline", "A = 0.25"));
    EXPECT_EQ(document().undoStack().count(), 1);
}

TEST_F(Window, TakesBackWhatWasTypedOnEscape) {
    launchWith(repairableUnit());
    const Project before = project();
    user().clickRow("parameters", "lambda");
    user().key(Qt::Key_Right);
    user().type("0.99");
    ASSERT_TRUE(shows(user(), "headline", "A = 0.5"));
    user().key(Qt::Key_Escape);
    EXPECT_EQ(project(), before);
    EXPECT_FALSE(window().isWindowModified());
}

TEST_F(Window, GivesAParameterAnUncertaintyAndANote) {
    launchWith(repairableUnit());
    for (const auto& [entry, text] :
         {std::pair{"Edit the uncertainty", "uniform(1, 2)\n"}, {"Edit the note", "Guessed\n"}}) {
        user().clickRow("parameters", "mu", Qt::RightButton);
        user().pick({entry});
        user().type(text);
    }
    EXPECT_EQ(project().parameters[1], (Parameter{"mu", "0.99", "Guessed", "uniform(1, 2)"}));
}

TEST_F(Window, CompletesANameWithTab) {
    launchWith(repairableUnit());
    selectFirstArc(user());
    user().fill("rate", "2*lamb\t");
    EXPECT_EQ(project().models[0].diagram.edges()[0].properties.text(chain::rate), "2*lambda");
}

TEST_F(Window, ListsAnUnknownNameGoesToItAndDefinesIt) {
    Project faulty;
    addChain(faulty, "Unit", "up>down wear, down>up 3", {"down"});
    launchWith(faulty);
    user().click("solve");
    user().clickRow("problems", "“wear” is not defined");
    EXPECT_EQ(document().selection().elements, QList<Id>{project().models[0].diagram.edges()[0].id});
    EXPECT_MENTIONS(user().text("rate-remark"), "“wear” is not defined");

    user().click("define");
    user().type("1\n");
    EXPECT_CLOSE(valueIn(user().solve(), "availability"), 0.75, 1e-12);
    EXPECT_TRUE(waitUntil([&] { return document().problems().empty(); }));
}

TEST_F(Window, MarksTheHeadlineOutOfDateWhenTheModelBreaks) {
    launchWith(repairableUnit());
    user().solve();
    selectFirstArc(user());
    user().fill("rate", "-1");
    EXPECT_TRUE(shows(user(), "rate-remark", "must not be negative"));
    EXPECT_TRUE(shows(user(), "headline-state", "Out of date"));
    EXPECT_TRUE(waitUntil([&] { return user().get("headline").font().strikeOut(); }));
}

TEST_F(Window, EditsSeveralElementsInOneStep) {
    launchWith(plant());
    CanvasDriver canvas = user().canvas();
    canvas.click(canvas.pointOf(canvas.node("A")));
    canvas.click(canvas.pointOf(canvas.node("B")), Qt::ShiftModifier);
    user().fill("copies", "2");
    EXPECT_CLOSE(valueIn(user().solve(), "availability"), 0.9999 * 0.9999, 1e-12);
    user().click("undo");
    EXPECT_CLOSE(valueIn(user().solve(), "availability"), 0.99 * 0.99, 1e-12);
}

TEST_F(Window, OverridesAParameterOfASubmodel) {
    launchWith(plant());
    CanvasDriver canvas = user().canvas();
    canvas.click(canvas.pointOf(canvas.node("A")));
    user().click(*user().get("overrides").focusProxy());
    user().type("mu\t0.01\n");
    EXPECT_CLOSE(valueIn(user().solve(), "availability"), 0.5 * 0.99, 1e-12);
}

TEST_F(Window, EditsADistributionAsAFamilyAndItsArguments) {
    launchWith(plant());
    CanvasDriver canvas = user().canvas();
    canvas.click(canvas.pointOf(canvas.node("A")));
    const auto failure = [&] { return canvas.model().diagram.nodeNamed("A")->properties.text(component::failure); };
    EXPECT_EQ(user().shown("failure"), nullptr);
    user().choose("behaviour", "Failure and repair");
    user().fill("failure", "1/800");
    EXPECT_TRUE(shows(user(), "failure-remark", "= 0.00125"));
    user().choose("failure", "Weibull");
    EXPECT_EQ(failure(), "weibull(1, 800)");
    user().fill("failure", "2");
    EXPECT_EQ(failure(), "weibull(2, 800)");
    user().fill("failure", "3");
    EXPECT_EQ(failure(), "weibull(3, 800)");
    user().key(Qt::Key_Z, Qt::ControlModifier); // with the focus still in the line
    EXPECT_EQ(failure(), "weibull(2, 800)");
    user().choose("failure", "Truncated");
    EXPECT_EQ(failure(), "truncated(weibull(2, 800), 0, inf)");
    user().click(*user().get("failure").focusProxy());
    user().type("\t100\t300\n");
    EXPECT_EQ(failure(), "truncated(weibull(2, 800), 100, 300)");
    EXPECT_TRUE(shows(user(), "failure-remark", "mean time"));
    user().choose("failure", "Weibull");
    EXPECT_EQ(failure(), "weibull(2, 800)");
}

TEST_F(Window, RefusesATakenNameAndSaysWhy) {
    launchWith(plant());
    user().fill("name", "Unit");
    EXPECT_MENTIONS(user().text("toast"), "“Unit” is taken");
    EXPECT_EQ(user().get("name").findChild<QLineEdit*>()->text(), "Plant");
    EXPECT_EQ(document().undoStack().count(), 0);
}

TEST_F(Window, RenamesDuplicatesAndDeletesInTheTree) {
    launchWith(plant());
    user().clickRow("project-tree", "Unit", Qt::RightButton);
    user().pick({"Rename"});
    user().type("a_b & 50% <i>x</i>\n");
    EXPECT_CLOSE(valueIn(user().solve(), "availability"), 0.99 * 0.99, 1e-12);

    user().clickRow("project-tree", "a_b", Qt::RightButton);
    user().pick({"Duplicate"});
    const auto& tabs = user().get<QTabWidget>("pages");
    ASSERT_EQ(project().models.size(), 3);
    EXPECT_MENTIONS(tabs.tabText(tabs.currentIndex()), "a_b && 50% <i>x</i>");
    user().menu({"Model", "Delete from the project"});
    EXPECT_EQ(project().models.size(), 2);
    EXPECT_EQ(tabs.count(), 1);
}

TEST_F(Window, GoesIntoASubmodelAndBackOutByTheBreadcrumb) {
    launchWith(plant());
    CanvasDriver canvas = user().canvas();
    canvas.doubleClick(canvas.pointOf(canvas.node("A")));
    EXPECT_EQ(user().get<QTabWidget>("pages").tabText(0), "Plant › Unit");
    EXPECT_CLOSE(valueIn(user().solve(), "availability"), 0.99, 1e-12);
    EXPECT_EQ(user().text("headline"), "A = 0.9801");
    user().click("crumb");
    EXPECT_EQ(user().canvas().model().name, "Plant");
}

TEST_F(Window, SolvesASavedMeasureAndKeepsAScenario) {
    launchWith(repairableUnit());
    user().clickRow("project-tree", "Properties");
    user().click(*user().get("measures").focusProxy());
    user().type("life\tmttf(top)\n");
    user().click("add");
    user().click(*user().get("overrides").focusProxy());
    user().type("λ\t2\n");
    EXPECT_CLOSE(valueIn(user().solve(), "life"), 100, 1e-12);
    EXPECT_EQ(project().scenarios, (QList<Scenario>{{"Scenario", {{"lambda", "2"}}}}));
}

TEST_F(Window, RunsAnAnalysisAgainAfterEachEdit) {
    launchWith(repairableUnit());
    user().clickRow("parameters", "lambda", Qt::RightButton);
    user().pick({"Sensitivity"});
    user().fill("target", "0.9");
    EXPECT_CLOSE(valueIn(user().outcome(), "lambda"), 0.11, 1e-9);
    user().clickRow("parameters", "mu");
    user().key(Qt::Key_Right);
    user().type("9\n");
    EXPECT_CLOSE(valueIn(user().outcome(), "lambda"), 1, 1e-9);
}

TEST_F(Window, AppliesTheCheapestDesignInOneStep) {
    openExample("monitoring-network");
    user().clickRow("parameters", "n2");
    user().key(Qt::Key_Right);
    user().type("1\n");
    user().solve();
    EXPECT_MENTIONS(user().text("headline-verdict"), "misses");

    user().clickRow("project-tree", "Cheapest redundancy");
    EXPECT_CLOSE(valueIn(user().outcome(), "cost"), 5.8, 1e-12);
    clickFirstResultRow(user());
    user().press("Apply");
    EXPECT_EQ(requireParameter(project(), "n2").expression, "3");
    EXPECT_EQ(document().undoStack().count(), 2);
}

TEST_F(Window, ShowsTheDrawingBeneathASelectedCutSet) {
    launchWith(plant());
    user().menu({"Analyse", "Where is it weak?", "Minimal cut sets"});
    ASSERT_EQ(user().outcome().tables.at(0).rows.size(), 2U);
    EXPECT_EQ(user().shown<CanvasPage>(), nullptr);
    clickFirstResultRow(user());
    EXPECT_EQ(user().canvas().model().name, "Plant");
}

TEST_F(Window, KeepsTheEstimateOfASimulationThatIsStopped) {
    Project endless = repairableUnit();
    const Fields& options = findAnalysis("simulate")->options;
    addAnalysis(endless, {.name = "Endless",
                          .kind = "simulate",
                          .settings = Properties()
                                          .set(option::measures, QStringList{"unavailability(top, 100)"})
                                          .set(*findField(options, "runs"), "2e9")});
    launchWith(endless);
    user().clickRow("project-tree", "Endless");
    user().click("stop");
    const Estimate& soFar = user().outcome().results.at(0).estimate;
    EXPECT_NEAR(soFar.value, 0.01, 3 * soFar.error);
}

TEST_F(Window, AddsWhatAnAnalysisMade) {
    user().menu({"Analyse", "What can I practise on?", "Random fault tree"});
    ASSERT_EQ(user().outcome().newModels.size(), 1);
    user().press("Add “");
    EXPECT_EQ(user().canvas().model(), project().models.at(0));
}

TEST_F(Window, OffersToSimulateWhatHasNoExactMethod) {
    Project timed;
    Model& net = addModel(timed, net::id);
    put(net, net::place, "Up", {{"tokens", "2"}});
    put(net, net::place, "Down");
    put(net, net::timed, "fail", {{"rate", "uniform(2, 4)"}, {"servers", "2"}});
    put(net, net::timed, "repair", {{"rate", "deterministic(1)"}, {"servers", "2"}});
    for (const auto& [from, to] : {std::pair{"Up", "fail"}, {"fail", "Down"}, {"Down", "repair"}, {"repair", "Up"}})
        join(net, from, to);
    net.properties.set(net::up, "#Up == 2");
    launchWith(timed);
    user().click("simulate-instead");
    EXPECT_CLOSE(valueIn(user().outcome(), "unavailability"), 1 - 0.75 * 0.75, 0.1);
}

TEST_F(Window, StopsAnUnboundedNetAtTheMemoryLimit) {
    Project unbounded;
    Model& net = addModel(unbounded, net::id);
    put(net, net::place, "Queue");
    put(net, net::timed, "arrive", {{"rate", "1"}, {"guard", "#Queue >= 0"}});
    join(net, "arrive", "Queue");
    const auto setLimit = [](QDialog& dialog) {
        dialog.findChild<QSpinBox*>("memory")->setValue(2);
        WindowDriver::withButton("OK")(dialog);
    };
    user().answering({setLimit}, [&] { user().menu({"Analyse", "Limits…"}); });
    EXPECT_EQ(BackgroundTask::memoryLimit(), std::size_t(2) << 20);
    launchWith(unbounded);
    user().click("solve");
    EXPECT_TRUE(shows(user(), "headline-state", "Queue"));
    BackgroundTask::setMemoryLimit(Job::defaultMemoryLimit());
}

} // namespace
} // namespace nines::test
