#include "core/model/edits.h"
#include "core/notations/chain/chain_notation.h"
#include "core/notations/net/net_notation.h"
#include "tests/core/exchange/reading.h"
#include "tests/support/drawings.h"
#include "tests/support/expect.h"
#include "tests/support/projects.h"

namespace nines::test {
namespace {

Project repairableUnit() {
    Project project;
    addParameter(project, {"mttr", "30 min"});
    addParameter(project, {"mu", "1 / mttr"});
    addChain(project, "Unit", "ok>bad 0.25, bad>ok mu", {"bad"});
    return project;
}

Project machines() {
    Project project;
    addParameter(project, {"N", "2"});
    Model& model = addModel(project, net::id, "Shop");
    put(model, net::place, "Up", {{"tokens", "N"}});
    put(model, net::place, "Down");
    put(model, net::timed, "fail", {{"rate", "0.5"}, {"servers", "inf"}});
    put(model, net::timed, "mend", {{"rate", "3"}});
    for (const auto& [from, to] : {std::pair("Up", "fail"), {"fail", "Down"}, {"Down", "mend"}, {"mend", "Up"}})
        join(model, from, to);
    model.properties.set(net::up, "#Up > 0");
    project.measures << SavedMeasure{"working", "reward(Shop, #Up)"};
    return project;
}

TEST(MatrixMarket, HoldsTheGeneratorByRows) {
    const QString text = exportAs("mtx", repairableUnit()).bytes;
    EXPECT_TRUE(text.startsWith("%%MatrixMarket matrix coordinate real general\n"));
    EXPECT_MENTIONS(text, "% state 2 down bad\n", "\n2 2 4\n1 1 -0.25\n1 2 0.25\n2 1 2\n2 2 -2\n");
    EXPECT_MENTIONS(QString(exportAs("mtx", machines()).bytes), "\n3 3 7\n");
}

TEST(Prism, WritesAChainWithItsParameters) {
    EXPECT_MENTIONS(QString(exportAs("prism", repairableUnit()).bytes), "ctmc\n",
                    "const double mttr = 0.5;\nconst double mu = 1 / mttr;\n", "state : [0..1] init 0;",
                    "[] state=1 -> (mu) : (state'=0);", "label \"up\" = state=0;");
}

TEST(Prism, WritesANetAsCommandsUnlessItHasImmediateTransitions) {
    Project project = machines();
    EXPECT_MENTIONS(QString(exportAs("sm", project).bytes), "Up : [0..2] init 2;",
                    "[fail] Up >= 1 & Down + 1 <= 2 -> (Up * 0.5) : (Up'=Up - 1) & (Down'=Down + 1);",
                    "label \"up\" = Up > 0;");
    put(project.models[0], net::immediate, "swap", {{"guard", "#Up == 0"}});
    join(project.models[0], "Down", "swap");
    join(project.models[0], "swap", "Up");
    const Exported exported = exportAs("sm", project);
    EXPECT_MENTIONS(QString(exported.bytes), "state : [0..1] init 0;");
    EXPECT_MENTIONS(exported.summary.join(' '), "immediate");
}

TEST(Prism, AvoidsItsKeywordsAndTheOverflowOfItsWholeNumbers) {
    Project project = machines();
    project.models[0].properties.set(net::rewards, Bindings{{"rate", "3600 * 8760 * 100 * #Up"}});
    EXPECT_MENTIONS(QString(exportAs("sm", project).bytes), "rewards \"rate_\"", "3600.0 * 8760");
}

TEST(Writers, FollowADeepRowOfLongParameters) {
    Project project;
    project.parameters << Parameter{"p0", "1"};
    for (int i = 1; i < 390; ++i)
        project.parameters << Parameter{QString("p%1").arg(i),
                                        QString("p%1").arg(i - 1) + QString(" + 1").repeated(100)};
    addChain(project, "Unit", "up>down p0, down>up p389", {"down"});
    for (const char* extension : {"prism", "sharpe", "pnml"})
        EXPECT_MENTIONS(QString(exportAs(extension, project).bytes), "p1", "p388");
}

TEST(Writers, ATransitionWithNoInputUsesAllItsServers) {
    Project project;
    addParameter(project, {"Not", "2"});
    Model& model = addModel(project, net::id, "Queue");
    put(model, net::place, "waiting");
    put(model, net::timed, "come", {{"rate", "Not"}, {"servers", "3"}});
    put(model, net::timed, "go", {{"rate", "2"}});
    join(model, "come", "waiting");
    join(model, "waiting", "come", {}, net::inhibitor);
    join(model, "waiting", "go");
    EXPECT_CLOSE(valueOf(openBytes(exportAs("sharpe", project).bytes).project, "reward(top, #waiting)"), 0.75, 1e-12);
    EXPECT_MENTIONS(QString(exportAs("sm", project).bytes), "(3 * Not)");
}

TEST(Writers, FindAParameterThatIsStoredAsAGreekLetter) {
    Project project = repairableUnit();
    project.parameters.last().name = "μ";
    for (const char* extension : {"sharpe", "pnml"})
        EXPECT_CLOSE(valueOf(openBytes(exportAs(extension, project).bytes).project, "availability(top)"), 8.0 / 9,
                     1e-12);
}

TEST(SharpeWriter, AvoidsKeywordsAndGatesOfOneInput) {
    Project project;
    addTree(project, "T", "Top = and G end; G = or basic", chanceOf("0.5"));
    EXPECT_MENTIONS(QString(exportAs("sharpe", project).bytes), "and Top basic_ end_\n");
}

TEST(Dot, KeepsNamesAsText) {
    Project project;
    addChain(project, "a \"b\"", R"(x\N&lt;>y 1)");
    EXPECT_MENTIONS(QString(exportAs("dot", project).bytes), R"(digraph "a \"b\"")", R"(label="x\\N&amp;lt;")",
                    R"(n1 -> n2 [label="1"])");
}

TEST(PnmlWriter, KeepsExpressionsUnlessAnotherToolChangedTheirValues) {
    QByteArray bytes = exportAs("pnml", machines()).bytes;
    const Project reopened = openBytes(bytes).project;
    EXPECT_EQ(reopened.models[0].diagram.nodeNamed("Up")->properties.text(net::tokens), "N");
    EXPECT_EQ(reopened.measures, machines().measures);
    bytes.replace("<text>2</text>", "<text>5</text>");
    EXPECT_EQ(valueOf(openBytes(bytes).project, "states(top)"), 6);
}

TEST(SharpeWriter, AsksForAvailabilityAndEachReward) {
    Project project = repairableUnit();
    Diagram& diagram = project.models[0].diagram;
    diagram.editNode(diagram.nodeNamed("bad")->id).properties.set(chain::rewards, Bindings{{"cost", "90 * mttr"}});
    expectResults(openBytes(exportAs("sharpe", project).bytes).project, {8.0 / 9, 5});
    EXPECT_MENTIONS(QString(exportAs("sharpe", machines()).bytes), "fail placedep Up 0.5", "mend ind 3");
}

TEST(Writers, RefuseWhatAFormatCannotHold) {
    Project project;
    addTree(project, "Worn", "Top = or A B", lifeOf("weibull(2, 100)"));
    addTree(project, "Ordered", "Top = pand A B", lifeOf("1"));
    EXPECT_ERROR(exportAs("sharpe", project, "Worn"), "Worn", "exponential");
    EXPECT_ERROR(exportAs("sharpe", project, "Ordered"), "Ordered", "order");
    for (const char* extension : {"pnml", "prism", "mtx"})
        EXPECT_ERROR(exportAs(extension, project, "Worn"), "Worn", "a chain or a net");
}

} // namespace
} // namespace nines::test
