#include "tests/app/window/window_test.h"
#include "tests/support/drawings.h"
#include "widgets/canvas/canvas_page.h"
#include "widgets/canvas/controls/minimap.h"
#include "widgets/canvas/view/canvas_view.h"

#include <QTest>
#include <QTreeWidget>

namespace nines::test {
namespace {

class Navigation : public Window {
protected:
    Navigation() {
        QStringList gates = {"Top = or"};
        for (int gate = 0; gate < 12; ++gate) {
            gates.first() += QString(" G%1").arg(gate);
            gates << QString("G%1 = and A%1 B%1 C%1 D%1 E%1").arg(gate);
        }
        Project big = repairableUnit();
        set(addTree(big, "Big", gates.join("; "), chanceOf("0.1")), "E11", useOf("Unit"));
        big.properties.set(study::mainModel, "Big");
        launchWith(big);
    }

    canvas::CanvasView& view() { return user().get<CanvasPage>().view(); }
    bool isInSight(const QString& name) {
        CanvasDriver canvas = user().canvas();
        return view().visibleArea().contains(canvas.pointOf(canvas.node(name)));
    }
    void back() { user().key(Qt::Key_Left, Qt::AltModifier); }
    void forward() { user().key(Qt::Key_Right, Qt::AltModifier); }
};

TEST_F(Navigation, TheOutlineGoesToANodeAndFollowsTheSelection) {
    ASSERT_FALSE(isInSight("G11"));
    user().clickRow("outline", "G11");
    EXPECT_TRUE(isInSight("G11"));
    CanvasDriver canvas = user().canvas();
    canvas.retype(canvas.node("C11"), "Valve");
    const QTreeWidgetItem* row = user().get<QTreeWidget>("outline").currentItem();
    EXPECT_EQ(row->text(0), "Valve");
    EXPECT_EQ(row->parent()->text(0), "G11");
    user().click("show-outline");
    EXPECT_EQ(user().shown("outline"), nullptr);
}

TEST_F(Navigation, TheMinimapMovesTheViewAndGoesWhenAllIsInSight) {
    CanvasDriver canvas = user().canvas();
    auto& map = static_cast<canvas::Minimap&>(user().get("minimap"));
    ASSERT_FALSE(isInSight("C10"));
    QTest::mouseClick(&map, Qt::LeftButton, {}, map.mapping().map(canvas.pointOf(canvas.node("C10"))).toPoint());
    EXPECT_TRUE(isInSight("C10"));
    canvas.key(Qt::Key_F);
    EXPECT_EQ(user().shown("minimap"), nullptr);
}

TEST_F(Navigation, BackAndForwardRetraceJumpsAndMoveNothing) {
    CanvasDriver canvas = user().canvas();
    canvas.click(canvas.pointOf(canvas.node("Top")));
    const Project before = project();
    user().key(Qt::Key_F, Qt::ControlModifier);
    user().type("E11");
    user().key(Qt::Key_Escape);
    canvas.doubleClick(canvas.pointOf(canvas.node("E11")));
    ASSERT_EQ(user().canvas().model().name, "Unit");
    user().clickRow("project-tree", "Report");
    QCoreApplication::processEvents();

    back();
    EXPECT_EQ(user().canvas().model().name, "Unit");
    EXPECT_NE(user().shown("crumb"), nullptr);
    back();
    EXPECT_TRUE(isInSight("E11"));
    user().click("back");
    EXPECT_TRUE(isInSight("Top"));
    EXPECT_THAT(document().selection().elements, testing::ElementsAre(canvas.node("Top")));
    back();
    forward();
    EXPECT_TRUE(isInSight("E11"));
    forward();
    EXPECT_NE(user().shown("crumb"), nullptr);
    EXPECT_EQ(project(), before);
}

} // namespace
} // namespace nines::test
