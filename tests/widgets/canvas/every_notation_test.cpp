#include "core/io/project/project_json.h"
#include "tests/driver/waiting.h"
#include "tests/support/expect.h"
#include "tests/widgets/canvas/easel.h"
#include "widgets/canvas/model_picture.h"

#include <QLineEdit>
#include <QPainter>
#include <QProcess>
#include <QTest>
#include <QToolButton>

#include <random>

namespace nines::test {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;
using testing::UnorderedElementsAre;

class EveryNotation : public testing::TestWithParam<QString>, public Easel {
protected:
    EveryNotation() : Easel(sampleProject(GetParam())) {}

    QString usualKind() const { return notationOf(hand.model()).description().nodeKinds.front().id; }
    Id firstEdge() const { return diagram().edges().first().id; }

    /// Three new nodes out of line, all selected.
    QList<Id> scatterThree() {
        const QPointF start = below();
        QList<Id> ids;
        for (const QPointF offset : {QPointF(-300, 0), {-100, 40}, {260, 90}})
            ids << hand.place(usualKind(), start + offset);
        hand.drag(start + QPointF(-400, -70), start + QPointF(400, 170));
        return ids;
    }
};

TEST_P(EveryNotation, DoubleClickAddsTheUsualNodeAndOpensItsName) {
    const QPointF spot = below();
    hand.doubleClick(spot);
    hand.enter("a_b & <i>50%</i>");
    EXPECT_EQ(node("a_b & <i>50%</i>").kind, usualKind());
    EXPECT_EQ(node("a_b & <i>50%</i>").position, spot);
    EXPECT_THAT(selection(), ElementsAre(hand.node("a_b & <i>50%</i>")));
}

TEST_P(EveryNotation, EveryKindInThePaletteCanBePlaced) {
    for (const ElementKind& kind : notationOf(hand.model()).description().nodeKinds) {
        if (!page.findChild<QToolButton*>(kind.id))
            continue;
        const Id added = hand.place(kind.id, below());
        ASSERT_NE(added, noId) << kind.id;
        EXPECT_EQ(page.view().tool(), canvas::Tool());
        hand.key(Qt::Key_Delete);
        EXPECT_EQ(diagram().node(added), nullptr) << kind.id;
    }
}

TEST_P(EveryNotation, ANodeCanBeDraggedFromThePalette) {
    auto* button = page.findChild<QToolButton*>(usualKind());
    const QPointF spot = below(100);
    const QPoint there = button->mapFromGlobal(page.view().mapToGlobal(page.view().toView(spot).toPoint()));
    QTest::mousePress(button, Qt::LeftButton);
    QTest::mouseMove(button, there);
    QTest::mouseRelease(button, Qt::LeftButton, {}, there);
    hand.enter("New");
    EXPECT_EQ(node("New").position, spot);
}

TEST_P(EveryNotation, ReleasingOnEmptyCanvasCreatesTheNextNodeInOneStep) {
    const Diagram before = diagram();
    const Id added = hand.extend(hand.node("A"), below());
    EXPECT_NE(hand.edge(hand.node("A"), added), noId);
    EXPECT_EQ(steps(), 1);
    document.undoStack().undo();
    EXPECT_EQ(diagram(), before);
}

TEST_P(EveryNotation, ARefusedConnectionSaysWhyWhileDraggingAndAddsNoStep) {
    hand.press(hand.rimOf(hand.node("A")));
    hand.moveTo(at("B"));
    EXPECT_MENTIONS(status, "already");
    hand.release(at("B"));
    EXPECT_EQ(steps(), 0);
}

TEST_P(EveryNotation, ADragPreviewsAndCommitsOneStepOnTheGrid) {
    const QPointF before = *node("B").position;
    hand.press(at("B"));
    hand.moveTo(at("B") + QPointF(23, 262));
    EXPECT_EQ(steps(), 0);
    EXPECT_EQ(drawing().diagram().node(hand.node("B"))->position, before + QPointF(20, 260));
    hand.release(at("B") + QPointF(3, 2));
    EXPECT_EQ(steps(), 1);
    EXPECT_EQ(node("B").position, before + QPointF(20, 260));
    EXPECT_EQ(document.revision(), 0);
}

TEST_P(EveryNotation, EscapeCancelsEveryGesture) {
    const Diagram before = diagram();
    for (const QPointF start : {at("B"), hand.rimOf(hand.node("A")), hand.pointOf(firstEdge()), below(60)}) {
        const QPointF end = below() + QPointF(50, 0);
        hand.press(start);
        hand.moveTo(end);
        hand.key(Qt::Key_Escape);
        hand.release(end);
        EXPECT_EQ(drawing().diagram(), before);
        EXPECT_EQ(steps(), 0);
    }
}

TEST_P(EveryNotation, AGuideAlignsANodeWithOneThatIsOffTheGrid) {
    const QPointF start = below();
    const Id first = hand.place(usualKind(), start);
    const Id second = hand.place(usualKind(), start + QPointF(300, 60));
    hand.drag(hand.pointOf(first), hand.pointOf(first) + QPointF(0, 13), Qt::AltModifier);
    hand.drag(hand.pointOf(second), hand.pointOf(second) + QPointF(0, -43));
    EXPECT_EQ(diagram().node(first)->position->y(), start.y() + 13);
    EXPECT_EQ(diagram().node(second)->position->y(), start.y() + 13);
}

TEST_P(EveryNotation, ClicksAndTheRubberBandSelect) {
    hand.click(at("A"));
    hand.click(at("B"), Qt::ShiftModifier);
    EXPECT_THAT(selection(), ElementsAre(hand.node("A"), hand.node("B")));
    hand.click(at("A"), Qt::ControlModifier);
    EXPECT_THAT(selection(), ElementsAre(hand.node("B")));
    hand.click(below());
    EXPECT_THAT(selection(), IsEmpty());
    hand.drag(drawing().bounds().topLeft() - QPointF(20, 20), drawing().bounds().bottomRight() + QPointF(20, 20));
    EXPECT_EQ(selection().size(), diagram().nodes().size() + diagram().edges().size());
}

TEST_P(EveryNotation, NudgesInARowAreOneStep) {
    const QPointF before = *node("B").position;
    hand.click(at("B"));
    hand.key(Qt::Key_Down);
    hand.key(Qt::Key_Down, Qt::ShiftModifier);
    hand.key(Qt::Key_Left, Qt::ControlModifier);
    EXPECT_EQ(node("B").position, before + QPointF(-1, 60));
    EXPECT_EQ(steps(), 1);
}

TEST_P(EveryNotation, AlignsAndDistributes) {
    const QList<Id> ids = scatterThree();
    ASSERT_THAT(selection(), testing::UnorderedElementsAreArray(ids));
    hand.pick(ids[0], "In a row");
    action("distributeAcross").trigger();
    const auto position = [&](int i) { return *diagram().node(ids[i])->position; };
    EXPECT_EQ(position(1) - position(0), QPointF(280, 0));
    EXPECT_EQ(position(2) - position(1), QPointF(280, 0));
}

TEST_P(EveryNotation, AnEdgeBendsAndStraightensAgain) {
    const QPointF bend = below(60);
    hand.drag(hand.pointOf(firstEdge()), bend, Qt::AltModifier);
    ASSERT_THAT(diagram().edge(firstEdge())->waypoints, ElementsAre(bend));
    EXPECT_LT(drawing().glyph(firstEdge())->distanceTo(bend), 1);
    hand.doubleClick(bend);
    EXPECT_THAT(diagram().edge(firstEdge())->waypoints, IsEmpty());
}

TEST_P(EveryNotation, AnEdgeIsReconnectedByItsEnd) {
    const Edge before = *diagram().edge(hand.edge(hand.node("A"), hand.node("B")));
    const Id other = hand.place(node("B").kind, below());
    hand.click(hand.pointOf(before.id));
    hand.drag(canvas::endHandle(drawing(), before, canvas::Hit::Part::End, 1), hand.pointOf(other));
    EXPECT_EQ(diagram().edge(before.id)->to, other);
    EXPECT_EQ(diagram().edge(before.id)->properties, before.properties);
}

TEST_P(EveryNotation, ANoteTakesSeveralLinesAndChangesNoResult) {
    const double before = value("unavailability(top)");
    hand.choose("note");
    hand.click(below());
    hand.type("one");
    hand.key(Qt::Key_Return, Qt::ShiftModifier);
    hand.enter("two");
    EXPECT_EQ(node("note").properties.text(element::text), "one\ntwo");
    EXPECT_EQ(value("unavailability(top)"), before);
}

TEST_P(EveryNotation, PastesIntoAnotherProjectWithTheParametersThatItNeeds) {
    hand.key(Qt::Key_A, Qt::ControlModifier);
    hand.key(Qt::Key_C, Qt::ControlModifier);
    Project project = blankProject(GetParam());
    project.parameters << Parameter{.name = "life", .expression = "5"};
    Easel other(project);
    other.hand.key(Qt::Key_V, Qt::ControlModifier);
    EXPECT_THAT(namesOf(other.document.project().parameters), UnorderedElementsAre("life", "life2", "lambda"));
    EXPECT_EQ(other.value("unavailability(top)"), value("unavailability(top)"));
    EXPECT_EQ(other.steps(), 1);
}

TEST_P(EveryNotation, ADuplicateHasItsOwnNameAndItsOwnRoom) {
    hand.click(at("B"));
    hand.key(Qt::Key_D, Qt::ControlModifier);
    EXPECT_THAT(selection(), ElementsAre(hand.node("B2")));
    for (const Node& other : diagram().nodes())
        EXPECT_EQ(drawing().glyph(other.id)->box().intersects(drawing().glyph(hand.node("B2"))->box()),
                  other.name() == u"B2");
    hand.key(Qt::Key_X, Qt::ControlModifier);
    EXPECT_EQ(diagram().nodeNamed("B2"), nullptr);
    hand.key(Qt::Key_V, Qt::ControlModifier);
    EXPECT_NE(diagram().nodeNamed("B2"), nullptr);
    EXPECT_EQ(document.project().parameters.size(), 3);
}

TEST_P(EveryNotation, FindsANodeFarOutOfSight) {
    page.view().panBy({5000, 3000});
    hand.key(Qt::Key_F, Qt::ControlModifier);
    hand.type("c");
    EXPECT_THAT(selection(), ElementsAre(hand.node("C")));
    EXPECT_TRUE(page.view().visibleArea().contains(at("C")));
}

TEST_P(EveryNotation, ZoomsAboutThePointerPansAndFits) {
    canvas::CanvasView& view = page.view();
    const QPointF pointer = view.toView(at("B"));
    QWheelEvent wheel(pointer, view.mapToGlobal(pointer), {}, {0, 1200}, {}, Qt::ControlModifier, Qt::NoScrollPhase,
                      false);
    QApplication::sendEvent(&view, &wheel);
    EXPECT_GT(view.zoom(), 5);
    EXPECT_LT(canvas::lengthOf(view.toView(at("B")) - pointer), 1);
    QTest::mousePress(&view, Qt::MiddleButton, {}, {300, 300});
    QTest::mouseRelease(&view, Qt::MiddleButton, {}, {340, 250});
    EXPECT_LT(canvas::lengthOf(view.toView(at("B")) - pointer - QPointF(40, -50)), 2);
    hand.key(Qt::Key_F);
    EXPECT_TRUE(view.visibleArea().contains(drawing().bounds()));
    EXPECT_EQ(steps(), 0);
}

TEST_P(EveryNotation, AutomaticLayoutUndoesAMess) {
    const Diagram tidy = diagram();
    hand.drag(at("A"), at("A") + QPointF(0, 230));
    hand.drag(hand.pointOf(firstEdge()), below());
    hand.key(Qt::Key_L, Qt::ControlModifier);
    ASSERT_TRUE(waitUntil([&] { return steps() == 3; }));
    EXPECT_EQ(diagram(), tidy);
}

TEST_P(EveryNotation, ShowsResultsAndMarksThemOnceStale) {
    document.setSolution(solveModel(document.project(), page.model()), document.revision());
    EXPECT_MENTIONS(drawing().glyph(hand.node("A"))->plainText(), drawing().readings().results[hand.node("A")].first());
    hand.drag(at("B"), at("B") + QPointF(0, 200));
    EXPECT_FALSE(drawing().readings().isStale);
    hand.key(Qt::Key_Delete);
    EXPECT_TRUE(drawing().readings().isStale);
}

TEST_P(EveryNotation, MarksAProblemOnItsElement) {
    const auto around = [&] {
        return page.view()
            .grab(page.view().toView(canvas::grown(drawing().glyph(hand.node("B"))->box(), 16)).toRect())
            .toImage();
    };
    const QImage sound = around();
    document.setProblems({{.cause = "Wrong", .location = {.item = page.model(), .element = hand.node("B")}}});
    EXPECT_NE(around(), sound);
    document.setProblems({});
    EXPECT_EQ(around(), sound);
}

TEST_P(EveryNotation, APictureHoldsAllThatItPaints) {
    const Picture picture = pictureOf(hand.model(), solveModel(document.project(), page.model()).annotations);
    QImage image((picture.size + QSizeF(100, 100)).toSize(), QImage::Format_RGB32);
    image.fill(Qt::white);
    const QImage blank = image;
    QPainter painter(&image);
    painter.translate(50, 50);
    picture.paint(painter, picture.size);
    EXPECT_NE(image, blank);
    painter.fillRect(QRectF({}, picture.size), Qt::white);
    EXPECT_EQ(image, blank);
}

// E2 of the checks.
TEST_P(EveryNotation, MixedEditsUndoAndRedoToTheSameFiles) {
    const QByteArray first = projectToJson(document.project());
    std::mt19937 random(7);
    const auto below = [&](qsizetype count) { return qsizetype(random() % std::size_t(count)); };
    const auto anyPoint = [&] {
        return drawing().bounds().center() + QPointF(double(below(700) - 350), double(below(500) - 250));
    };
    const auto anyNode = [&] { return diagram().nodes()[below(diagram().nodes().size())].id; };
    const auto anyElement = [&] { return drawing().glyphs()[below(std::ssize(drawing().glyphs()))].id; };
    const std::vector<ElementKind>& kinds = notationOf(hand.model()).description().nodeKinds;
    const auto pressOn = [&](Id element, Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
        hand.click(hand.pointOf(element));
        hand.key(key, modifiers);
    };
    int withoutEffect = 0;
    for (int i = 0; i < 200; ++i) {
        const Project before = document.project();
        const int stepsBefore = steps();
        switch (diagram().nodes().size() < 4 ? 0 : below(9)) {
        case 0: hand.place(kinds[below(std::min<qsizetype>(3, std::ssize(kinds)))].id, anyPoint()); break;
        case 1: hand.connect(anyNode(), anyNode()); break;
        case 2: hand.extend(anyNode(), anyPoint()); break;
        case 3: hand.drag(hand.pointOf(anyElement()), anyPoint()); break;
        case 4: pressOn(anyElement(), Qt::Key_Delete); break;
        case 5: pressOn(anyNode(), Qt::Key_D, Qt::ControlModifier); break;
        case 6: pressOn(anyNode(), Qt::Key_Right); break;
        case 7: hand.doubleClick(anyPoint()); break;
        default: pressOn(anyElement(), Qt::Key_F2);
        }
        hand.enter(page.findChild<QLineEdit*>("label")->isVisible() ? QString(QChar(int('A' + below(6)))) : QString());
        if (document.project() == before) {
            EXPECT_EQ(steps(), stepsBefore) << i;
            ++withoutEffect;
        }
        ASSERT_EQ(drawing().diagram(), document.project().models.first().diagram) << i;
    }
    EXPECT_GT(withoutEffect, 3);
    EXPECT_GT(steps(), 120);
    const QByteArray last = projectToJson(document.project());
    document.undoStack().setIndex(0);
    EXPECT_EQ(projectToJson(document.project()), first);
    document.undoStack().setIndex(document.undoStack().count());
    EXPECT_EQ(projectToJson(document.project()), last);
    EXPECT_EQ(projectToJson(projectFromJson(last)), last);
}

TEST_P(EveryNotation, ClicksHitEdgesAtEveryZoom) {
    const Project before = document.project();
    for (const double zoom : {0.5, 1.0, 3.0}) {
        page.view().setZoom(zoom);
        for (const Edge& edge : diagram().edges()) {
            hand.click(hand.pointOf(edge.id) + QPointF(1, 1) / zoom);
            EXPECT_THAT(selection(), ElementsAre(edge.id)) << zoom;
        }
    }
    EXPECT_EQ(document.project(), before);
}

TEST_P(EveryNotation, ScrollingAndDraggingLeaveNoTrace) {
    const auto repainted = [&] {
        QEvent change(QEvent::PaletteChange);
        QApplication::sendEvent(&page.view(), &change);
        return page.view().grab().toImage();
    };
    page.view().grab();
    for (const QPointF step : {QPointF(-301, -203), {150.5, 77.25}, {133, 111}}) {
        page.view().panBy(step);
        page.view().grab();
    }
    hand.click(at("A"));
    page.view().grab();
    hand.click(at("B"));
    const QImage scrolled = page.view().grab().toImage();
    const QImage fresh = repainted();
    int differing = 0;
    for (int y = 0; y < fresh.height(); y += 2) {
        for (int x = 0; x < fresh.width(); x += 2)
            differing += int(std::abs(qGray(fresh.pixel(x, y)) - qGray(scrolled.pixel(x, y))) > 48);
    }
    EXPECT_EQ(differing, 0);
}

INSTANTIATE_TEST_SUITE_P(Canvas, EveryNotation, testing::ValuesIn(notationIds()),
                         [](const auto& info) { return QString(info.param).remove('-').toStdString(); });

// E6 of the checks. The scale factor is fixed when the application starts, so these run in a program of their own.
TEST(HighDpi, ClicksHitAndCoordinatesStayTheSame) {
    for (const char* factor : {"1.5", "2"}) {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("QT_SCALE_FACTOR", factor);
        QProcess process;
        process.setProcessEnvironment(environment);
        process.start(QCoreApplication::applicationFilePath(),
                      {"--gtest_filter=*.ClicksHitEdges*:*.ADragPreviews*:*.ScrollingAndDragging*"});
        ASSERT_TRUE(process.waitForFinished(-1));
        EXPECT_MENTIONS(QString(process.readAllStandardOutput()), "[  PASSED  ] 12 tests");
    }
}

} // namespace
} // namespace nines::test
