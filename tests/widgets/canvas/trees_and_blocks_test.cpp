#include "core/model/edits.h"
#include "core/notations/block/block_notation.h"
#include "core/notations/tree/tree_notation.h"
#include "tests/support/drawings.h"
#include "tests/support/expect.h"
#include "tests/support/projects.h"
#include "tests/widgets/canvas/easel.h"

#include <QSignalSpy>

namespace nines::test {
namespace {

using testing::ElementsAre;

void expectNoOverlap(const Easel& easel) {
    for (const Node& a : easel.diagram().nodes()) {
        for (const Node& b : easel.diagram().nodes())
            EXPECT_EQ(easel.drawing().glyph(a.id)->box().intersects(easel.drawing().glyph(b.id)->box()), a.id == b.id);
    }
}

QStringList inputsOf(const Easel& easel, const QString& gate) {
    QStringList names;
    for (const Id edge : easel.drawing().edgesFrom(easel.hand.node(gate)))
        names << easel.diagram().node(easel.diagram().edge(edge)->to)->name();
    return names;
}

Project withUnit(const QString& notation) {
    Project project = blankProject(notation);
    addParameter(project, {.name = "mu", .expression = "9"});
    addChain(project, "Unit", "up>down 1, down>up mu", {"down"});
    return project;
}

TEST(TreeCanvas, GrowsTidilyAndATypedNameRepeatsAnEvent) {
    Easel easel(blankProject(tree::id));
    CanvasDriver& hand = easel.hand;
    hand.place(tree::andGate, {0, -200}, "Top");
    hand.place(tree::orGate, easel.at("Top"), "Left");
    hand.place(tree::orGate, easel.at("Top"), "Right");
    hand.extend(hand.node("Left"), easel.below(), "A\n0.1");
    hand.place(tree::basic, easel.at("Left"), "B\t0.2");
    const Id again = hand.place(tree::basic, easel.at("Right"), "A");
    hand.place(tree::basic, easel.at("Right"), "C\t\t1\n3");

    EXPECT_TRUE(easel.diagram().node(again)->is(tree::repeat));
    EXPECT_CLOSE(easel.value("unavailability(top)"), 0.1 + 0.9 * 0.2 * 0.25, 1e-12);
    EXPECT_EQ(easel.node("Top").position, QPointF(0, -200));
    EXPECT_EQ(easel.at("Left").x(), -easel.at("Right").x());
    EXPECT_EQ(easel.at("A").y(), easel.at("C").y());
    expectNoOverlap(easel);
    for (const Edge& edge : easel.diagram().edges()) {
        const QPolygonF& track = easel.drawing().glyph(edge.id)->track;
        for (qsizetype i = 1; i < track.size(); ++i)
            EXPECT_TRUE(track[i].x() == track[i - 1].x() || track[i].y() == track[i - 1].y());
    }
}

TEST(TreeCanvas, AnInputOfASecondGateIsDrawnAsARepeatWhichOutlivesIt) {
    Easel easel(sampleProject(tree::id));
    easel.hand.connect(easel.hand.node("G"), easel.hand.node("B"));
    EXPECT_EQ(easel.node(tree::repeat).properties.text(component::original), "B");
    EXPECT_CLOSE(easel.value("unavailability(top)"), 0.01, 1e-12);
    easel.hand.click(easel.at("B"));
    easel.hand.key(Qt::Key_Delete);
    EXPECT_THAT(inputsOf(easel, "G"), ElementsAre("C", "D", "B"));
    EXPECT_CLOSE(easel.value("unavailability(top)"), 1e-6, 1e-12);
}

TEST(TreeCanvas, DraggingAnInputPastAnotherChangesTheOrderThatIsShown) {
    Easel easel(sampleProject(tree::id));
    easel.hand.pick(easel.hand.node("G"), "Priority AND gate");
    const Id edge = easel.hand.edge(easel.hand.node("G"), easel.hand.node("C"));
    EXPECT_EQ(easel.drawing().glyph(edge)->plainText(), "1");
    easel.hand.drag(easel.at("C"), easel.at("D") + QPointF(40, 20));
    EXPECT_THAT(inputsOf(easel, "G"), ElementsAre("D", "C"));
    EXPECT_EQ(easel.drawing().glyph(edge)->plainText(), "2");
    expectNoOverlap(easel);
}

TEST(TreeCanvas, AGateCarriesItsInputsAndCanBePutAboveAnEvent) {
    Easel easel(sampleProject(tree::id));
    const QPointF before = easel.at("D");
    easel.hand.drag(easel.at("G"), easel.at("G") + QPointF(200, 30));
    EXPECT_EQ(easel.at("D"), before + QPointF(200, 30));
    easel.hand.place(tree::notGate, easel.at("B"), "Not");
    EXPECT_THAT(inputsOf(easel, "A"), ElementsAre("Not", "G"));
    EXPECT_THAT(inputsOf(easel, "Not"), ElementsAre("B"));
}

TEST(TreeCanvas, NoEventIsPlacedOnTopOfAnother) {
    Easel easel(sampleProject(tree::id));
    EXPECT_EQ(easel.hand.place(tree::basic, *easel.node("B").position + QPointF(0, 4)), noId);
    EXPECT_MENTIONS(easel.status, "here already");
}

TEST(TreeCanvas, ATransferLeadsToItsPage) {
    Easel easel(sampleProject(tree::id));
    const Id page = easel.hand.place(tree::orGate, easel.below(1200), "Page");
    easel.hand.place(tree::basic, easel.at("Page"), "X\t0.5");
    const Id transfer = easel.hand.place(tree::basic, easel.at("G"), "Page");
    ASSERT_TRUE(easel.diagram().node(transfer)->is(tree::transfer));
    EXPECT_CLOSE(easel.value("unavailability(G)"), 0.5e-4, 1e-12);
    easel.hand.doubleClick(easel.hand.pointOf(transfer));
    EXPECT_THAT(easel.selection(), ElementsAre(page));
}

TEST(TreeCanvas, AFailureSpreadsByClick) {
    Easel easel(sampleProject(tree::id));
    const auto play = [&] { return easel.drawing().readings().play.value(); };
    easel.hand.key(Qt::Key_P);
    easel.hand.click(easel.at("C"));
    EXPECT_FALSE(play().isDown);
    easel.hand.click(easel.at("D"));
    EXPECT_TRUE(play().failed.contains(easel.hand.node("G")));
    EXPECT_TRUE(play().isDown);
    easel.hand.click(easel.at("C"));
    EXPECT_FALSE(play().isDown);
}

TEST(BlockCanvas, BlocksDropIntoSeriesAndParallel) {
    Easel easel(blankProject(block::id));
    CanvasDriver& hand = easel.hand;
    const auto beforeSink = [&] { return easel.at("sink") - QPointF(22, 0); };
    hand.doubleClick({160, 0});
    hand.enter("A\n0.1");
    hand.place(block::block, easel.at("A") + QPointF(0, 70), "B\t0.2");
    hand.place(block::block, beforeSink(), "C\t0.3");
    EXPECT_CLOSE(easel.value("availability(top)"), 0.98 * 0.7, 1e-12);
    hand.place(block::block, easel.at("C") - QPointF(0, 70), "D\t0.5\t\t\t\t3\t2");
    EXPECT_CLOSE(easel.value("availability(top)"), 0.98 * (1 - 0.3 * 0.5), 1e-12);
    EXPECT_MENTIONS(easel.drawing().glyph(hand.node("D"))->plainText(), "2/3");
    EXPECT_LT(easel.at("D").y(), easel.at("C").y());

    const Id mirror = hand.place(block::block, beforeSink(), "A");
    EXPECT_TRUE(easel.diagram().node(mirror)->is(block::mirror));
    EXPECT_CLOSE(easel.value("availability(top)"), 0.9 * 0.85, 1e-12);
    expectNoOverlap(easel);
}

TEST(BlockCanvas, CopiesShowTheValueOfTheirParameter) {
    Easel easel(blankProject(block::id));
    const Id block = easel.hand.place(block::block, {160, 0}, "A\t0.1\t\t\t\tunits\n3");
    EXPECT_MENTIONS(easel.drawing().glyph(block)->plainText(), "×3");
    easel.document.edit("Set", [](Project& project) { setParameter(project, "units", "2 + 2"); });
    EXPECT_MENTIONS(easel.drawing().glyph(block)->plainText(), "×units");
}

TEST(BlockCanvas, DeletingClosesAGapInSeriesButShortsNoBranch) {
    Easel easel(sampleProject(block::id));
    for (const char* name : {"B", "A"}) {
        easel.hand.click(easel.at(name));
        easel.hand.key(Qt::Key_Delete);
    }
    EXPECT_CLOSE(easel.value("unavailability(top)"), 0.01, 1e-12);
    easel.hand.key(Qt::Key_A, Qt::ControlModifier);
    easel.hand.key(Qt::Key_Delete);
    EXPECT_EQ(easel.diagram().nodes().size(), 2);
    EXPECT_EQ(easel.diagram().edges().size(), 1);
}

TEST(BlockCanvas, ABridgeIsWiredByHand) {
    Easel easel(blankProject(block::id));
    CanvasDriver& hand = easel.hand;
    hand.drag(easel.at("sink"), {700, 0});
    const QList<std::pair<QString, QPointF>> blocks = {
        {"A", {140, -140}}, {"B", {140, 140}}, {"C", {560, -140}}, {"D", {560, 140}}, {"E", {350, 60}}};
    for (const auto& [name, position] : blocks)
        hand.place(block::block, position, name + "\t0.1");
    for (const QString& wire : QString("source A,source B,A C,B D,A E,B E,E C,E D,C sink,D sink").split(','))
        hand.connect(hand.node(wire.section(' ', 0, 0)), hand.node(wire.section(' ', 1)));
    EXPECT_CLOSE(easel.value("availability(top)"), 0.97848, 1e-12);
    EXPECT_EQ(easel.node("E").position, QPointF(350, 60));
}

TEST(BlockCanvas, ALooseBlockDocksWhenItIsDraggedOntoAWire) {
    Easel easel(blankProject(block::id));
    easel.hand.place(block::block, {160, 200}, "A\t0.25");
    easel.hand.drag(easel.at("A"), {160, 4});
    EXPECT_EQ(easel.value("unavailability(top)"), 0.25);
}

TEST(Submodels, AModelIsDroppedOnAWireOrABlockAndEnteredByDoubleClick) {
    Easel easel(withUnit(block::id));
    const Id unit = easel.document.project().models.last().id;
    easel.hand.dropModel(unit, {160, 0});
    easel.hand.place(block::block, easel.at("Unit") + QPointF(0, 70), "Spare");
    easel.hand.dropModel(unit, easel.at("Spare"));
    EXPECT_CLOSE(easel.value("unavailability(top)"), 0.01, 1e-12);

    const QSignalSpy opened(&easel.page, &CanvasPage::openRequested);
    easel.hand.doubleClick(easel.at("Spare"));
    ASSERT_EQ(opened.size(), 1);
    EXPECT_EQ(opened.first().first().toInt(), unit);

    const int steps = easel.steps();
    easel.hand.dropModel(easel.page.model(), easel.at("Spare"));
    EXPECT_MENTIONS(easel.status, "part of itself");
    EXPECT_EQ(easel.steps(), steps);
}

TEST(Submodels, APasteBringsThemAndRenamesOneThatDiffers) {
    Easel source(withUnit(tree::id));
    source.hand.place(tree::orGate, {0, -100}, "Top");
    source.hand.place(tree::basic, source.at("Top"), "Pump\tUnit");
    source.hand.key(Qt::Key_A, Qt::ControlModifier);
    source.hand.key(Qt::Key_C, Qt::ControlModifier);

    Project project = withUnit(tree::id);
    setParameter(project, "mu", "1");
    Easel target(project);
    target.hand.key(Qt::Key_V, Qt::ControlModifier);
    EXPECT_EQ(target.node("Pump").properties.text(component::model), "Unit2");
    EXPECT_CLOSE(target.value("unavailability(top)"), 0.1, 1e-12);
    EXPECT_CLOSE(target.value("unavailability(Unit)"), 0.5, 1e-12);
}

TEST(Submodels, ATemplateBecomesABlock) {
    Easel easel(blankProject(block::id));
    easel.hand.pick(noId, "Repairable unit");
    EXPECT_CLOSE(easel.value("unavailability(top)"), 8.0 / 1008, 1e-12);
}

} // namespace
} // namespace nines::test
