#include "core/notations/components/component.h"
#include "tests/support/drawings.h"
#include "tests/support/expect.h"
#include "tests/widgets/canvas/easel.h"

namespace nines::test {
namespace {

class Ports : public testing::TestWithParam<QString>, public Easel {
protected:
    Ports() : Easel(sampleProject(GetParam())) {}
};

TEST_P(Ports, DrawANewEdgeWhateverEdgeIsSelected) {
    const Diagram before = diagram();
    for (const double zoom : {0.5, 1.0, 2.0}) {
        page.view().setZoom(zoom);
        for (const Edge& edge : before.edges()) {
            QList<QPointF> starts = drawing().glyph(edge.from)->ports + drawing().glyph(edge.to)->ports;
            for (const QPointF start : starts) {
                document.select({hand.model().id, {edge.id}});
                hand.drag(start, below());
                hand.key(Qt::Key_Escape);
                EXPECT_EQ(diagram().edges().size() > before.edges().size(), status.isEmpty()) << qPrintable(status);
                EXPECT_EQ(diagram().edge(edge.id)->from, edge.from);
                EXPECT_EQ(diagram().edge(edge.id)->to, edge.to);
                document.undoStack().setIndex(0);
            }
        }
    }
}

TEST_P(Ports, TwoDragsFromOnePortMakeTwoEdges) {
    const QString kind = node("B").kind;
    const QPointF free = below();
    const QList<Id> targets = {hand.place(kind, free), hand.place(kind, free + QPointF(200, 0))};
    const Id from = hand.node("A");
    for (const Id to : targets) {
        hand.drag(drawing().glyph(from)->ports.first(), hand.pointOf(to));
        hand.enter({});
    }
    for (const Id to : targets)
        EXPECT_NE(hand.edge(from, to), noId);
}

TEST_P(Ports, BothEndsOfAnEdgeStillHaveHandles) {
    for (const Edge& edge : diagram().edges()) {
        for (const auto end : {canvas::Hit::Part::Start, canvas::Hit::Part::End})
            EXPECT_EQ(canvas::hitAt(drawing(), canvas::endHandle(drawing(), edge, end, 1), 1, {edge.id}).part, end);
    }
}

TEST_P(Ports, AltAndAnArrowMoveNothing) {
    hand.click(at("B"));
    for (const Qt::Key arrow : {Qt::Key_Left, Qt::Key_Up, Qt::Key_Down})
        hand.key(arrow, Qt::AltModifier);
    EXPECT_EQ(steps(), 0);
}

INSTANTIATE_TEST_SUITE_P(All, Ports, testing::ValuesIn(notationIds()));

TEST(Growing, ATreeByAddInput) {
    Easel easel(blankProject("fault-tree"));
    CanvasDriver& hand = easel.hand;
    const Id top = hand.place("or", {0, 0}, "Top");
    hand.pick(top, "Add input");
    hand.enter("A\n0.1");
    hand.pick(top, "Add an AND gate as input");
    hand.enter("Both");
    hand.key(Qt::Key_A);
    hand.enter("B\n0.2");
    hand.key(Qt::Key_A);
    hand.enter("C\n0.3");
    EXPECT_CLOSE(easel.value("unavailability(top)"), 1 - 0.9 * (1 - 0.2 * 0.3), 1e-14);
}

TEST(Growing, ATreeGoesTheWayOfTheDrag) {
    Easel easel(blankProject("fault-tree"));
    CanvasDriver& hand = easel.hand;
    hand.doubleClick({0, 0});
    hand.enter("Top");
    const Id pumps = hand.extend(hand.node("Top"), easel.below(), "Pumps");
    hand.extend(pumps, easel.below(), "A\n0.1");
    EXPECT_EQ(easel.node("Pumps").kind, "or");
    EXPECT_EQ(hand.extend(hand.node("A"), easel.below()), noId);
    EXPECT_MENTIONS(easel.status, "no inputs");
    const Id above = hand.extend(hand.node("Top"), easel.at("Top") - QPointF(0, 160), "Above");
    EXPECT_NE(hand.edge(above, hand.node("Top")), noId);
    EXPECT_CLOSE(easel.value("unavailability(Above)"), 0.1, 1e-14);
}

TEST(Growing, AnInputThatIsDroppedOnAnotherGateMovesThere) {
    Project project;
    addTree(project, "T", "Top = or A G H; G = and B C; H = or D E", chanceOf("0.5"));
    Easel easel(project);
    easel.hand.drag(easel.at("H"), easel.at("G"));
    EXPECT_CLOSE(easel.value("unavailability(top)"), 1 - 0.5 * (1 - 0.25 * 0.75), 1e-14);
    easel.hand.drag(easel.at("A"), easel.at("G"));
    EXPECT_CLOSE(easel.value("unavailability(top)"), 0.125 * 0.75, 1e-14);
    EXPECT_EQ(easel.steps(), 2);
}

TEST(Growing, AMistypedRepeatIsAWarning) {
    Project project;
    addTree(project, "T", "Top = and Power power", chanceOf("0.5"));
    Easel easel(project);
    const auto problems = [&] { return easel.page.view().editor().notation().check(easel.hand.model()); };
    ASSERT_EQ(problems().size(), 1);
    EXPECT_MENTIONS(problems().front().cause, "independent of “Power”");
    easel.hand.retype(easel.hand.node("power"), "Power");
    EXPECT_THAT(problems(), testing::IsEmpty());
    EXPECT_CLOSE(easel.value("unavailability(top)"), 0.5, 1e-14);
}

TEST(Growing, ABlockDiagramInSeriesAndInParallel) {
    Project project;
    addBlocks(project, "M", "source A sink", chanceOf("0.1"));
    Easel easel(project);
    CanvasDriver& hand = easel.hand;
    hand.pick(hand.node("A"), "Add in parallel");
    hand.enter("B\n0.2");
    hand.pick(hand.node("B"), "Add in series");
    hand.enter("C\n0.3");
    hand.key(Qt::Key_A, Qt::ShiftModifier);
    hand.enter("D\n0.4");
    EXPECT_CLOSE(easel.value("unavailability(top)"), 0.1 * (1 - 0.8 * (1 - 0.3 * 0.4)), 1e-14);
}

TEST(Growing, ANewEventTakesTheKindOfDescriptionUsedLast) {
    Easel easel(blankProject("fault-tree"));
    CanvasDriver& hand = easel.hand;
    hand.pick(hand.place("and", {0, 0}, "Top"), "Add input");
    hand.enter("A\t\t1\n3");
    hand.key(Qt::Key_A);
    hand.enter("A");
    hand.key(Qt::Key_A);
    hand.enter("B\n1\n4");
    EXPECT_CLOSE(easel.value("unavailability(top)"), 0.25 * 0.2, 1e-14);

    hand.pick(hand.node("A"), "Fixed probability");
    hand.key(Qt::Key_A);
    hand.enter("C\n0.5");
    EXPECT_EQ(easel.node("C").properties.text(component::probability), "0.5");
}

} // namespace
} // namespace nines::test
