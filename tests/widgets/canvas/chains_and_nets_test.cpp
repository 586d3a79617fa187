#include "core/drawing/layout/layout.h"
#include "core/drawing/templates/templates.h"
#include "core/io/project/project_json.h"
#include "core/notations/chain/chain_notation.h"
#include "core/notations/net/net_notation.h"
#include "tests/support/expect.h"
#include "tests/support/nets.h"
#include "tests/support/projects.h"
#include "tests/widgets/canvas/easel.h"

#include <QDialog>
#include <QLabel>
#include <QLineEdit>
#include <QTest>

namespace nines::test {
namespace {

using testing::ElementsAre;
using testing::UnorderedElementsAre;

QString hintOf(const Easel& easel) {
    return easel.page.findChild<QLabel*>("labelHint")->text();
}

TEST(ChainCanvas, AWholeModelIsEnteredWithoutLeavingTheCanvas) {
    Easel easel(blankProject(chain::id));
    easel.hand.doubleClick({-100, 0});
    easel.hand.enter("working");
    const Id failed = easel.hand.extend(easel.hand.node("working"), {120, 0}, "failed\nλ_A\n1/MTTF\n400");
    easel.hand.connect(failed, easel.hand.node("working"), "0,125");
    easel.hand.pick(failed, "Down");
    EXPECT_THAT(namesOf(easel.document.project().parameters), ElementsAre("lambda_A", "MTTF"));
    EXPECT_CLOSE(easel.value("unavailability(top)"), 8.0 / 408, 1e-12);
    easel.hand.key(Qt::Key_D);
    EXPECT_TRUE(easel.node("failed").properties.is(chain::status, "up"));
}

TEST(ChainCanvas, TheTwoDirectionsBetweenAPairKeepApart) {
    const Easel easel(sampleProject(chain::id));
    const Id there = easel.hand.edge(easel.hand.node("A"), easel.hand.node("B"));
    const Id back = easel.hand.edge(easel.hand.node("B"), easel.hand.node("A"));
    for (const QPointF point : easel.drawing().glyph(there)->track)
        EXPECT_GT(easel.drawing().glyph(back)->distanceTo(point), 15);
}

TEST(ChainCanvas, AnArcGoesRoundAStateInItsWay) {
    Easel easel(sampleProject(chain::id));
    const Id arc = easel.hand.connect(easel.hand.node("A"), easel.hand.node("C"), "1");
    EXPECT_GT(easel.drawing().glyph(arc)->distanceTo(easel.at("B")), 36);
}

TEST(ChainCanvas, ALabelMovesAndGoesBack) {
    Easel easel(sampleProject(chain::id));
    const Id arc = easel.diagram().edges().first().id;
    const auto label = [&] { return easel.drawing().glyph(arc)->caption.rect().center(); };
    const QPointF before = label();
    easel.hand.drag(before, before + QPointF(15, -40));
    EXPECT_LT(canvas::lengthOf(label() - before - QPointF(15, -40)), 1.5);
    easel.hand.pick(arc, "Reset bends and labels");
    EXPECT_EQ(label(), before);
}

TEST(Labels, KeepOffTheArcsOfEveryExampleAndTemplate) {
    QList<Project> projects = {example("monitoring-network"), example("service-chain"), example("service-demand"),
                               example("software-rejuvenation")};
    for (const Template& shipped : templates()) {
        for (const auto& [notation, build] : shipped.builders)
            projects << build({});
    }
    for (Project& project : projects) {
        completeLayout(project);
        for (const Model& model : std::as_const(project.models)) {
            canvas::Drawing drawing(canvas::styleOf(model));
            drawing.show(model, canvas::Readings::of(solveModel(project, model.id).annotations));
            for (const canvas::Glyph& glyph : drawing.glyphs())
                EXPECT_FALSE(glyph.isCaptionCrowded) << qPrintable(model.name + ": " + glyph.plainText());
        }
    }
}

TEST(Timers, ATransitionTakesTheSymbolOfTheDelayThatIsTyped) {
    Easel easel(blankProject(net::id));
    const auto symbolOf = [&](const char* kind, const QString& keys, double x) {
        const canvas::Glyph& glyph = *easel.drawing().glyph(easel.hand.place(kind, {x, 0}, keys));
        return std::pair(glyph.shapes.front().fill, glyph.box().width() > 10);
    };
    EXPECT_EQ(symbolOf(net::timed, "a\t0.5", 0), std::pair(canvas::Shade::Surface, true));
    EXPECT_EQ(symbolOf(net::timed, "b\tdeterministic(8 h)", 150), std::pair(canvas::Shade::Ink, true));
    EXPECT_EQ(symbolOf(net::timed, "c\tweibull(2, 100)", 300), std::pair(canvas::Shade::Midtone, true));
    EXPECT_EQ(symbolOf(net::immediate, "d", 450), std::pair(canvas::Shade::Ink, false));
}

TEST(Timers, AnArcOfAChainTakesADistributionAndIsHeavierForIt) {
    Easel easel(blankProject(chain::id));
    const Id up = easel.hand.place(chain::state, {0, 0}, "up");
    const Id down = easel.hand.extend(up, {240, 0}, "down\n0.01");
    const Id repair = easel.hand.connect(down, up, "deterministic(8 h)");
    easel.hand.pick(down, "Down");
    const auto widthOf = [&](Id arc) { return easel.drawing().glyph(arc)->shapes.front().width; };
    EXPECT_GT(widthOf(repair), 2 * widthOf(easel.hand.edge(up, down)));
    EXPECT_EQ(easel.drawing().glyph(repair)->plainText(), "deterministic(8 h)");
    EXPECT_CLOSE(easel.value("unavailability(top)"), 2.0 / 27, 1e-9);
}

TEST(Typing, AFaultKeepsTheLabelOpenAndSaysWhat) {
    Easel easel(sampleProject(chain::id));
    easel.hand.doubleClick(easel.at("B"));
    easel.hand.type("A\n");
    EXPECT_MENTIONS(hintOf(easel), "is taken");
    easel.hand.key(Qt::Key_Escape);
    easel.hand.doubleClick(easel.hand.pointOf(easel.diagram().edges().first().id));
    easel.hand.type("2 * (1 +\n");
    EXPECT_TRUE(easel.page.findChild<QLineEdit*>("label")->isVisible());
    EXPECT_EQ(easel.steps(), 0);
    easel.hand.enter(" 3)");
    EXPECT_EQ(easel.diagram().edges().first().properties.text(chain::rate), "2 * (1 + 3)");
}

TEST(Typing, ClickingAwayKeepsWhatWasTyped) {
    Easel easel(sampleProject(chain::id));
    easel.hand.doubleClick(easel.at("B"));
    easel.hand.type("Degraded");
    easel.hand.click(easel.at("A"));
    EXPECT_NE(easel.diagram().nodeNamed("Degraded"), nullptr);
    EXPECT_THAT(easel.selection(), ElementsAre(easel.hand.node("A")));
}

TEST(Typing, NamesComplete) {
    Easel easel(sampleProject(chain::id));
    easel.hand.retype(easel.diagram().edges().first().id, "2 * unu\t");
    EXPECT_EQ(easel.diagram().edges().first().properties.text(chain::rate), "2 * unused");
}

TEST(Typing, TheOfferOfAParameterCanBeDeclined) {
    Easel easel(sampleProject(chain::id));
    easel.hand.doubleClick(easel.hand.pointOf(easel.diagram().edges().first().id));
    easel.hand.type("rho\n");
    EXPECT_MENTIONS(hintOf(easel), "new parameter", "ρ");
    easel.hand.key(Qt::Key_Escape);
    EXPECT_EQ(easel.diagram().edges().first().properties.text(chain::rate), "rho");
    EXPECT_EQ(easel.document.project().parameters.size(), 3);
}

/// Two units with a repairer each.
void drawUnits(Easel& easel) {
    CanvasDriver& hand = easel.hand;
    const Id up = hand.place(net::place, {-200, 0}, "Up\t2");
    const Id fail = hand.extend(up, {0, -80}, "fail\t0.01\tinf");
    const Id down = hand.extend(fail, {200, 0}, "Down");
    hand.connect(hand.extend(down, {0, 80}, "repair\n1\tinf"), up);
}

TEST(NetCanvas, IsDrawnFromTheRims) {
    Easel easel(blankProject(net::id));
    drawUnits(easel);
    EXPECT_CLOSE(easel.value("reward(top, #Down)"), 2 * 0.01 / 1.01, 1e-12);
    EXPECT_MENTIONS(easel.drawing().glyph(easel.hand.node("fail"))->plainText(), "0.01", "∞ servers");
}

TEST(NetCanvas, TransitionsRotateAndChangeKindAndSoDoArcs) {
    Easel easel(sampleProject(net::id));
    const int before = easel.node("B").rotation;
    easel.hand.click(easel.at("B"));
    easel.hand.key(Qt::Key_R);
    EXPECT_EQ(easel.node("B").rotation, 90 - before);
    easel.hand.pick(easel.hand.node("B"), "Immediate transition");
    EXPECT_TRUE(easel.node("B").is(net::immediate));
    const Id arc = easel.hand.edge(easel.hand.node("A"), easel.hand.node("B"));
    easel.hand.pick(arc, "Inhibitor arc");
    EXPECT_TRUE(easel.diagram().edge(arc)->is(net::inhibitor));
}

TEST(NetCanvas, TheTokenGameLightsFiresAndStepsBack) {
    Easel easel(sampleProject(net::id));
    const auto play = [&] { return easel.drawing().readings().play.value(); };
    easel.hand.choose("play");
    EXPECT_THAT(play().enabled, UnorderedElementsAre(easel.hand.node("B")));
    easel.hand.click(easel.at("D"));
    easel.hand.click(easel.at("B"));
    easel.hand.click(easel.at("B"));
    EXPECT_EQ(play().tokens[easel.hand.node("C")], 2);
    EXPECT_THAT(play().enabled, UnorderedElementsAre(easel.hand.node("D")));
    easel.action("stepBack").trigger();
    EXPECT_EQ(play().tokens[easel.hand.node("C")], 1);
    easel.hand.key(Qt::Key_Escape);
    EXPECT_FALSE(easel.drawing().readings().play);
    EXPECT_EQ(easel.steps(), 0);
}

TEST(NetCanvas, TheTokenGameOfAFaultyNetSaysWhatIsWrong) {
    Easel easel(sampleProject(net::id));
    easel.hand.retype(easel.hand.node("A"), "\tmissing");
    easel.hand.choose("play");
    easel.hand.click(easel.at("B"));
    EXPECT_MENTIONS(easel.page.findChild<QLabel*>("playSummary")->text(), "missing");
}

// E1 of the checks.
TEST(NetCanvas, ADeletedInhibitorAndItsPlaceLeaveNothingBehind) {
    Easel drawn(blankProject(net::id));
    drawUnits(drawn);
    const Id guard = drawn.hand.place(net::place, {0, -220}, "Guard\t1");
    const Id inhibitor = drawn.hand.connect(guard, drawn.hand.node("fail"), {}, net::inhibitor);
    EXPECT_EQ(drawn.value("reward(top, #Down)"), 0);
    drawn.hand.choose("play");
    EXPECT_TRUE(drawn.drawing().readings().play->enabled.isEmpty());
    drawn.hand.key(Qt::Key_Escape);
    for (const Id element : {inhibitor, guard}) {
        drawn.hand.click(drawn.hand.pointOf(element));
        drawn.hand.key(Qt::Key_Delete);
    }

    const auto expectPlainNet = [](Easel& easel) {
        EXPECT_CLOSE(easel.value("reward(top, #Down)"), 2 * 0.01 / 1.01, 1e-12);
        EXPECT_EQ(easel.value("states(top)"), 3);
        easel.hand.choose("play");
        EXPECT_THAT(easel.drawing().readings().play->enabled, UnorderedElementsAre(easel.hand.node("fail")));
    };
    expectPlainNet(drawn);
    Easel reopened(projectFromJson(projectToJson(drawn.document.project())));
    expectPlainNet(reopened);
}

TEST(NetCanvas, ADuplicatedGuardFollowsTheDuplicatedPlace) {
    Project project;
    addNet(project, "M", "A=1, C", {"B: A -> C | rate=1; guard=#C < 1"});
    Easel easel(project);
    easel.hand.key(Qt::Key_A, Qt::ControlModifier);
    easel.hand.key(Qt::Key_D, Qt::ControlModifier);
    EXPECT_EQ(easel.node("B").properties.text(net::guard), "#C < 1");
    EXPECT_EQ(easel.node("B2").properties.text(net::guard), "#C2 < 1");
}

TEST(NetCanvas, RefusesStatesFromTheClipboard) {
    Easel chainEasel(sampleProject(chain::id));
    chainEasel.hand.key(Qt::Key_A, Qt::ControlModifier);
    chainEasel.hand.key(Qt::Key_C, Qt::ControlModifier);
    Easel easel(blankProject(net::id));
    easel.hand.key(Qt::Key_V, Qt::ControlModifier);
    EXPECT_MENTIONS(easel.status, "Markov chain");
    EXPECT_EQ(easel.document.project(), blankProject(net::id));
}

TEST(NetCanvas, ATemplateAsksForItsSettingsUntilTheyMakeSense) {
    Easel easel(blankProject(net::id));
    easel.hand.pick(noId, "Layered stack");
    auto* dialog = easel.page.findChild<QDialog*>();
    auto* layers = dialog->findChild<QLineEdit*>("layers");
    QTest::keyClicks(layers, "VM, VM");
    QTest::keyClick(layers, Qt::Key_Return);
    ASSERT_TRUE(dialog->isVisible());
    QTest::keyClicks(layers, "M");
    QTest::keyClick(layers, Qt::Key_Return);
    EXPECT_EQ(easel.value("states(top)"), 3);
    EXPECT_THAT(namesOf(easel.document.project().parameters),
                ElementsAre("lambda_VM", "mu_VM", "lambda_VMM", "mu_VMM"));
    EXPECT_GT(easel.value("availability(top)"), 0.99);
    EXPECT_EQ(easel.steps(), 1);
}

} // namespace
} // namespace nines::test
