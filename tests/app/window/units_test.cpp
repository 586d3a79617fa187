#include "core/model/edits.h"
#include "core/model/timing.h"
#include "core/notations/block/block_notation.h"
#include "core/notations/chain/chain_notation.h"
#include "core/notations/net/net_notation.h"
#include "core/presentation/cells.h"
#include "tests/app/window/window_test.h"
#include "tests/support/drawings.h"
#include "tests/support/projects.h"
#include "widgets/canvas/canvas_page.h"
#include "widgets/canvas/view/canvas_view.h"

#include <QAbstractItemView>
#include <QLineEdit>
#include <QTabWidget>

#include <cmath>

namespace nines::test {
namespace {

bool comesToShow(WindowDriver& user, const QString& label, const QString& fragment) {
    return waitUntil([&] { return user.text(label).replace(QChar::Nbsp, ' ').contains(fragment); });
}

void clickRepairArc(WindowDriver& user) {
    CanvasDriver canvas = user.canvas();
    canvas.click(canvas.pointOf(canvas.edge(canvas.node("down"), canvas.node("up"))));
}

void goIntoBlock(WindowDriver& user, const QString& name) {
    CanvasDriver canvas = user.canvas();
    canvas.doubleClick(canvas.pointOf(canvas.node(name)));
}

void retypeParameter(WindowDriver& user, const QString& name, const QString& keys) {
    user.clickRow("parameters", name);
    user.key(Qt::Key_Right);
    user.type(keys);
}

QModelIndex parameterCell(WindowDriver& user, const QString& name, int column) {
    const QAbstractItemModel& model = *user.get<QAbstractItemView>("parameters").model();
    return model.match(model.index(0, 0), Qt::DisplayRole, name, 1, Qt::MatchExactly).at(0).siblingAtColumn(column);
}

QStringList drawnResults(WindowDriver& user, const QString& node) {
    return user.get<CanvasPage>().view().drawing().readings().results.value(user.canvas().node(node));
}

/// Two pumps in parallel, which are never repaired.
Project unrepairedPair() {
    Project project;
    project.parameters = {{"lambda", "1/(1000 h)"}};
    addTree(project, "Pumps", "Top = and P1 P2", lifeOf("lambda"));
    return project;
}

double pairReliability(double hours) {
    return 1 - std::pow(std::expm1(-hours / 1000), 2);
}

TEST_F(Window, TurnsATimeTypedInARateFieldIntoItsInverse) {
    launchWith(repairableUnit());
    clickRepairArc(user());
    user().fill("rate", "2 h");
    EXPECT_EQ(user().get("rate").findChild<QLineEdit*>()->text(), "1/(2 h)");
    EXPECT_TRUE(comesToShow(user(), "rate-remark", "= 0.5 per h · mean time 2 h"));
    EXPECT_CLOSE(valueIn(user().solve(), "availability"), 0.5 / 0.51, 1e-12);
}

TEST_F(Window, LeavesATimeAloneUntilItIsTypedToTheEnd) {
    launchWith(repairableUnit());
    clickRepairArc(user());
    user().click(*user().get("rate").focusProxy());
    user().key(Qt::Key_A, Qt::ControlModifier);
    user().type("1 h");
    ASSERT_TRUE(comesToShow(user(), "rate-remark", "mean time 60 min"));
    user().type(" + 3 h\n");
    EXPECT_CLOSE(valueIn(user().solve(), "availability"), 0.25 / 0.26, 1e-12);
}

TEST_F(Window, TurnsATimeTypedForARateParameterIntoItsInverse) {
    launchWith(repairableUnit());
    retypeParameter(user(), "mu", "30 minutes\n");
    user().addParameter("lambda_disk = 20000 h");
    user().addParameter("life = 5 y");
    EXPECT_EQ(project().parameters.mid(1),
              (QList<Parameter>{{"mu", "1/(30 min)"}, {"lambda_disk", "1/(20000 h)"}, {"life", "5 y"}}));
    EXPECT_CLOSE(valueIn(user().solve(), "availability"), 2 / 2.01, 1e-12);
}

TEST_F(Window, TakesMeanTimesOnTheDrawingAndSaysWhatItWants) {
    user().click("new-fault-tree");
    CanvasDriver canvas = user().canvas();
    const Id top = canvas.place("or", {0, 0}, "Top");
    canvas.choose("basic");
    canvas.click(canvas.pointOf(top));
    canvas.type("Pump\n1000 h");
    EXPECT_MENTIONS(user().text("labelHint"), "Failure", "the rate is 1/(1000 h)");
    canvas.type("\n");
    EXPECT_MENTIONS(user().text("labelHint"), "Repair", "per h, or a mean time");
    canvas.type("fix\n");
    EXPECT_MENTIONS(user().text("labelHint"), "new parameter", "per h, or a mean time");
    canvas.enter("8 h");
    EXPECT_EQ(requireParameter(project(), "fix").expression, "1/(8 h)");
    EXPECT_CLOSE(valueIn(user().solve(), "unavailability"), 8.0 / 1008, 1e-12);
}

TEST_F(Window, AcceptsAPercentageAndInfiniteServers) {
    Project pool;
    Model& net = addModel(pool, net::id);
    put(net, net::place, "Up", {{"tokens", "2"}});
    put(net, net::place, "Down");
    put(net, net::timed, "fail", {{"rate", "0.01"}, {"servers", "inf"}});
    put(net, net::timed, "repair", {{"rate", "0.99"}});
    for (const auto& [from, to] : {std::pair{"Up", "fail"}, {"fail", "Down"}, {"Down", "repair"}, {"repair", "Up"}})
        join(net, from, to);
    net.properties.set(net::up, "#Up >= 1");
    launchWith(pool);
    CanvasDriver canvas = user().canvas();
    canvas.click(canvas.pointOf(canvas.node("repair")));
    user().fill("servers", "infinite");
    EXPECT_CLOSE(valueIn(user().solve(), "unavailability"), 1e-4, 1e-12);
    user().click("set-target");
    user().type("99.9999%\n");
    EXPECT_TRUE(comesToShow(user(), "headline-verdict", "misses 0.999999"));
}

TEST_F(Window, ListsAMismatchOfAFileAmongTheProblems) {
    Project slipped = repairableUnit();
    setParameter(slipped, "mu", "2 h");
    launchWith(slipped);
    EXPECT_CLOSE(valueIn(user().solve(), "availability"), 2 / 2.01, 1e-12);
    clickRepairArc(user());
    EXPECT_TRUE(comesToShow(user(), "rate-remark", "“mu” is a time, but a rate belongs here"));
    EXPECT_EQ(user().get<QTabWidget>("messages").tabText(1), "Problems (1)");
}

TEST_F(Window, AsksWhatBareNumbersMeanWhenTheTimeUnitChanges) {
    Project mixed = repairableUnit();
    setParameter(mixed, "mu", "1/(2 h)");
    launchWith(mixed);
    const auto answerWith = [&](const QString& button) {
        user().clickRow("project-tree", "Properties");
        user().answering({WindowDriver::withButton(button)}, [&] { user().choose("time-unit", "Days"); });
    };
    answerWith("Cancel");
    EXPECT_EQ(document().undoStack().count(), 0);
    answerWith("Keep the numbers");
    EXPECT_CLOSE(valueIn(user().solve(), "availability"), 12 / 12.01, 1e-12);
    user().click("undo");
    answerWith("Convert");
    EXPECT_EQ(project().properties.text(study::timeUnit), "d");
    EXPECT_CLOSE(valueIn(user().solve(), "availability"), 0.5 / 0.51, 1e-12);
    user().choose("time-unit", "Seconds"); // Nothing is bare any more, so nothing is asked.
    EXPECT_CLOSE(valueIn(user().solve(), "availability"), 0.5 / 0.51, 1e-12);
}

TEST_F(Window, UndoSelectsOnlyTheParameterThatItChanged) {
    launchWith(repairableUnit());
    retypeParameter(user(), "lambda", "0.02\n");
    user().key(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(user().get<QAbstractItemView>("parameters").selectionModel()->selectedRows().size(), 1);
}

TEST_F(Window, DoesNotRoundAnAvailabilityUpToTheTargetThatItMisses) {
    Project project = repairableUnit();
    project.properties.set(study::target, "0.99");
    launchWith(project);
    retypeParameter(user(), "lambda", "0.01000001\n");
    user().solve();
    EXPECT_MENTIONS(user().text("headline"), "A = 0.989");
}

TEST_F(Window, ShowsTheInstanceInsideABlock) {
    openExample("service-chain");
    goIntoBlock(user(), "N4");
    EXPECT_CLOSE(valueIn(user().solve(), "availability"), 0.9906836614069, 1e-12);
    EXPECT_MENTIONS(user().text("overridden-here"), "μ_CNT = 1/(2 h)", "Other edits apply to every use");
    EXPECT_TRUE(waitUntil([&] { return parameterCell(user(), "mu_CNT", 2).data() == "0.5"; }));
    EXPECT_MENTIONS(parameterCell(user(), "mu_CNT", 1).data(Qt::ToolTipRole).toString(), "Overridden in “N4”");
    const QStringList ofFourth = drawnResults(user(), "down_CNT");

    user().click("crumb");
    goIntoBlock(user(), "N3");
    EXPECT_TRUE(waitUntil([&] { return !drawnResults(user(), "down_CNT").isEmpty(); }));
    EXPECT_NE(drawnResults(user(), "down_CNT"), ofFourth);
    EXPECT_CLOSE(valueIn(user().solve(), "availability"), 0.9918556991655, 1e-12);

    user().clickRow("project-tree", "Node");
    EXPECT_CLOSE(valueIn(user().solve(), "availability"), 0.9918705549853, 1e-12);
    EXPECT_EQ(parameterCell(user(), "mu_CNT", 1).data(), "1/(10 s)");
}

TEST_F(Window, EditsAndAnalysesTheOverrideInsideItsBlock) {
    openExample("service-chain");
    goIntoBlock(user(), "N3");
    retypeParameter(user(), "mu_CNT", "2 h\n");
    EXPECT_CLOSE(valueIn(user().solve(), "availability"), 0.9906836614069, 1e-12);
    EXPECT_EQ(requireParameter(project(), "mu_CNT").expression, "1/(10 s)");

    user().clickRow("parameters", "mu_CNT", Qt::RightButton);
    user().pick({"Sensitivity"});
    EXPECT_EQ(project().analyses.last().settings.text(option::parameter), "mu_CNT_N3");
    EXPECT_EQ(user().outcome().warnings.filter("overridden"), QStringList());

    user().clickRow("project-tree", "Chain");
    goIntoBlock(user(), "N4");
    user().menu({"Analyse", "Measures"});
    EXPECT_CLOSE(valueIn(user().outcome(), "availability"), 0.9906836614069, 1e-12);
}

TEST_F(Window, OverridesAParameterFromInsideItsBlock) {
    Project plant = repairableUnit();
    addBlocks(plant, "Plant", "source A B sink", useOf("Unit"));
    plant.properties.set(study::mainModel, "Plant");
    launchWith(plant);
    goIntoBlock(user(), "B");
    EXPECT_MENTIONS(user().text("overridden-here"), "Edits apply to every use");
    user().clickRow("parameters", "mu", Qt::RightButton);
    user().pick({"Override in “B”"});
    user().type("100 h\n");
    EXPECT_CLOSE(valueIn(user().solve(), "availability"), 0.5, 1e-12);
    EXPECT_EQ(user().text("headline"), "A = 0.495");
    user().clickRow("parameters", "mu", Qt::RightButton);
    user().pick({"Remove the override"});
    EXPECT_CLOSE(valueIn(user().solve(), "availability"), 0.99, 1e-12);
}

TEST_F(Window, WaitsForTheSubmodelOfABlockThatHasNoneYet) {
    Project plant;
    addBlocks(plant, "Plant", "source A sink", chanceOf("0.1"));
    launchWith(plant);
    CanvasDriver canvas = user().canvas();
    canvas.click(canvas.pointOf(canvas.node("A")));
    user().choose("behaviour", "Another model");
    user().click("solve");
    EXPECT_TRUE(comesToShow(user(), "headline-state", "model: A value is missing"));
}

TEST_F(Window, TurnsATimeTypedAsAnOverrideIntoItsInverse) {
    openExample("service-chain");
    CanvasDriver canvas = user().canvas();
    canvas.click(canvas.pointOf(canvas.node("N1")));
    user().click(*user().get("overrides").focusProxy());
    user().type("\t100 s\n");
    EXPECT_EQ(canvas.model().diagram.nodeNamed("N1")->properties.bindings(component::overrides),
              (Bindings{{"mu_CNT", "1/(100 s)"}}));
}

TEST_F(Window, OffersToVaryTheValuesThatHideAParameter) {
    openExample("service-chain");
    user().clickRow("parameters", "mu_CNT", Qt::RightButton);
    user().pick({"Sensitivity"});
    EXPECT_MENTIONS(user().outcome().warnings.join(' '), "overridden in N1, N2, N3, N4");
    user().click("vary");
    const double factor = valueIn(user().outcome(), "mu_CNT") / 360;
    Project slower = example("service-chain");
    for (Id node = 2; const double seconds : {10, 10, 100, 7200})
        setOverride(slower, {1, node++}, {"mu_CNT", QString::number(factor * 3600 / seconds, 'g', 17)});
    EXPECT_CLOSE(valueOf(slower, "unavailability(top)"), 1e-6, 1e-7);
    EXPECT_EQ(user().shown("vary"), nullptr);
}

TEST_F(Window, AnalysesTheModelWhoseTabIsOpen) {
    openExample("monitoring-network");
    user().clickRow("project-tree", "S2");
    user().menu({"Analyse", "Measures"});
    EXPECT_CLOSE(valueIn(user().outcome(), "availability"), 0.9973882334006, 1e-12);
    EXPECT_TRUE(comesToShow(user(), "headline", "A = 0.997388"));
    user().menu({"Analyse", "Where is it weak?", "What matters most"});
    EXPECT_EQ(project().analyses.last().settings.text(option::measure), "unavailability(S2)");
    user().clickRow("parameters", "lambda_DCK", Qt::RightButton);
    user().pick({"Sensitivity"});
    EXPECT_EQ(project().analyses.last().settings.text(option::measure), "availability(S2)");
    user().clickRow("project-tree", "Cheapest redundancy");
    EXPECT_TRUE(comesToShow(user(), "headline", "A = 0.9999998317"));
}

TEST_F(Window, ShowsTheReliabilityOfAModelWithoutRepair) {
    launchWith(unrepairedPair());
    ASSERT_TRUE(comesToShow(user(), "headline", "R(1 y) = "));
    user().click("set-mission");
    user().type("500 h\n");
    EXPECT_CLOSE(valueIn(user().solve(), "Reliability at 500 h"), pairReliability(500), 1e-12);
    EXPECT_EQ(user().text("headline"), "R(500 h) = 0.8452");
    EXPECT_MENTIONS(user().text("headline-details"), "MTTF = 1500 h");
    EXPECT_EQ(drawnResults(user(), "Top"), (QStringList{"R = 0.8452", "MTTF = 1500 h"}));
    EXPECT_EQ(drawnResults(user(), "P1"), (QStringList{"R = 0.6065", "MTTF = 1000 h"}));
    EXPECT_TRUE(saveAs("pumps.nines.json").contains("\"mission-time\": \"500 h\""));

    user().clickRow("parameters", "lambda", Qt::RightButton);
    user().pick({"Sensitivity"});
    user().fill("target", "75%");
    EXPECT_CLOSE(valueIn(user().outcome(), "lambda"), std::log(2) / 500, 1e-9);
}

TEST_F(Window, ShowsTheReliabilityOfAnyModelInOneClick) {
    Project unit = repairableUnit();
    unit.properties.set(study::missionTime, "50");
    launchWith(unit);
    user().click("switch-aspect");
    ASSERT_TRUE(comesToShow(user(), "headline", "R(50 h) = 0.6065"));
    EXPECT_MENTIONS(user().text("headline-details"), "MTTF = 100 h");
    EXPECT_MENTIONS(drawnResults(user(), "up").join(' '), "R = 0.6065", "MTTF = 100 h");
    user().click("switch-aspect");
    EXPECT_TRUE(comesToShow(user(), "headline", "A = 0.99"));
    EXPECT_FALSE(window().isWindowModified());
}

TEST_F(Window, WritesAMeasureThatIsPickedInWords) {
    launchWith(unrepairedPair());
    user().menu({"Analyse", "Where is it weak?", "What matters most"});
    user().click("pick-measure");
    user().pick({"Mean time to failure (MTTF)"});
    EXPECT_EQ(project().analyses.last().settings.text(option::measure), "mttf(Pumps)");
    EXPECT_CLOSE(valueIn(user().outcome(), "lambda"), -1, 1e-6);

    user().menu({"Analyse", "How does it behave?", "Curve over time"});
    user().click("pick-measure");
    user().pick({"Unreliability"});
    EXPECT_EQ(project().analyses.last().settings.list(option::measures),
              (QStringList{"reliability(Pumps, t)", "unreliability(Pumps, t)"}));

    user().clickRow("project-tree", "Properties");
    user().click("pick-measure");
    user().pick({"Reliability at 1 y"});
    EXPECT_EQ(project().measures, (QList<SavedMeasure>{{"", "reliability(Pumps, 1 y)"}}));
}

TEST_F(Window, UnderstandsTheUsualNamesOfMeasures) {
    launchWith(unrepairedPair());
    user().menu({"Analyse", "Measures"});
    user().fill("measure", "R(1000)");
    EXPECT_CLOSE(valueIn(user().outcome(), "reliability(Pumps, 1000)"), pairReliability(1000), 1e-12);
    user().menu({"Analyse", "Where is it weak?", "What matters most"});
    user().fill("measure", "MTTF");
    EXPECT_EQ(project().analyses.last().settings.text(option::measure), "mttf(Pumps)");
}

TEST_F(Window, AgreesWithItsTablesOnTheNines) {
    openExample("service-chain");
    user().clickRow("project-tree", "Cheapest redundancy");
    ASSERT_TRUE(comesToShow(user(), "headline-details", "6.08 nines"));
    const Table& designs = user().outcome().tables.at(0);
    const auto nines = std::size_t(std::ranges::find(designs.columns, Label("Nines"), &Table::Column::title) -
                                   designs.columns.begin());
    QStringList shown;
    for (const Table::Row& row : designs.rows)
        shown << cellText(row.cells.at(nines), designs.columns.at(nines).digits).left(4);
    EXPECT_TRUE(shown.contains("6.08"));
    EXPECT_FALSE(shown.contains("6.09"));
}

TEST_F(Window, SpeaksInPlainWords) {
    launchWith(repairableUnit());
    user().menu({"Analyse", "How does it behave?", "Curve over time"});
    user().fill("points", "11");
    user().menu({"Analyse", "How does it behave?", "Curve over time"});
    EXPECT_EQ(namesOf(project().analyses), (QStringList{"Curve over time", "Curve over time 2"}));

    user().menu({"Analyse", "How does it behave?", "Ergodicity"});
    const Table results = resultsTable(user().outcome().results);
    EXPECT_EQ(cellText(results.rows.at(1).cells.at(0), 1), "Ergodic");
    EXPECT_EQ(cellText(results.rows.at(1).cells.at(1), 1), "yes");
}

} // namespace
} // namespace nines::test
