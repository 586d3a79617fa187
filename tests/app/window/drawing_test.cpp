#include "tests/app/window/window_test.h"
#include "widgets/canvas/view/canvas_view.h"

#include <QApplication>

namespace nines::test {
namespace {

/// Counts the presses of mouse buttons: a drag is one, and so is a double click.
class ClickCounter : public QObject {
public:
    ClickCounter() { qApp->installEventFilter(this); }
    int clicks() const { return m_clicks; }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override {
        // A press that bubbles up to the parents is still one press.
        if (watched->isWidgetType() && event->type() == QEvent::MouseButtonPress && !std::exchange(m_isDown, true))
            ++m_clicks;
        if (event->type() == QEvent::MouseButtonRelease)
            m_isDown = false;
        return false;
    }

private:
    int m_clicks = 0;
    bool m_isDown = false;
};

TEST_F(Window, TakesATwoStateChainFromTheStartPageToItsAvailabilityInTenClicks) {
    const ClickCounter counter;
    user().click("new-markov");
    CanvasDriver canvas = user().canvas();
    canvas.doubleClick({0, 0});
    canvas.enter("");
    const Id up = canvas.node("S1");
    const Id down = canvas.extend(up, {200, 0}, "\n0.002");
    canvas.connect(down, up, "0.5");
    canvas.pick(down, "Down");

    EXPECT_CLOSE(valueIn(user().solve(), "unavailability"), 0.002 / 0.502, 1e-12);
    EXPECT_EQ(user().text("headline"), "A = 0.996016");
    EXPECT_MENTIONS(user().text("headline-details"), "2.39 nines", "34.9 h down per year");
    EXPECT_LE(counter.clicks(), 10);
}

TEST_F(Window, ShowsTheMarkedSensitivityFigureTwoClicksFromASolvedProject) {
    openExample("monitoring-network");
    user().solve();
    const ClickCounter counter;
    user().clickRow("parameters", "lambda_DCK", Qt::RightButton);
    user().pick({"Sensitivity"});

    const Outcome& outcome = user().outcome();
    EXPECT_EQ(counter.clicks(), 2);
    EXPECT_CLOSE(valueIn(outcome, "lambda_DCK"), 0.2773944390088, 1e-9);
    EXPECT_EQ(std::ranges::count(outcome.figures.at(0).markers, Marker::Role::Critical, &Marker::role), 1);
}

TEST_F(Window, SolvesANetDrawnFromNothing) {
    user().click("new-net");
    CanvasDriver canvas = user().canvas();
    const Id up = canvas.place("place", {0, 0}, "Up\t2");
    const Id fail = canvas.extend(up, {120, -80}, "fail\t0.1\tinf");
    const Id down = canvas.extend(fail, {240, 0}, "Down");
    canvas.connect(canvas.extend(down, {120, 80}, "repair\t1"), up);
    canvas.click({400, 200});
    user().fill("up", "#Up >= 1");

    // Two units and one crew: the weights of 0, 1 and 2 failed are 1, 0.2 and 0.02.
    EXPECT_CLOSE(valueIn(user().solve(), "unavailability"), 0.02 / 1.22, 1e-12);
    EXPECT_EQ(user().text("headline"), "A = 0.98361");
}

TEST_F(Window, SolvesAFaultTreeDrawnFromNothing) {
    user().click("new-fault-tree");
    CanvasDriver canvas = user().canvas();
    const Id top = canvas.place("or", {0, 0}, "Top");
    canvas.extend(top, canvas.pointOf(top) + QPointF(-150, 180), "Power\t0.001");
    const Id both = canvas.place("and", canvas.pointOf(top), "Pumps");
    canvas.place("basic", canvas.pointOf(both), "A\t0.1");
    canvas.place("basic", canvas.pointOf(both), "B\t0.2");

    EXPECT_CLOSE(valueIn(user().solve(), "unavailability"), 1 - 0.999 * 0.98, 1e-12);
    EXPECT_EQ(user().text("headline"), "A = 0.97902");
}

TEST_F(Window, ClaimsNoSolutionForAnUnfinishedModel) {
    user().click("new-fault-tree");
    user().canvas().place("basic", {0, 0});
    user().click("solve");
    ASSERT_TRUE(waitUntil([&] { return !user().get("solve-bar").property("busy").toBool(); }));
    EXPECT_TRUE(waitUntil([&] { return !user().text("headline-state").isEmpty(); }));
    EXPECT_EQ(user().text("headline"), "");
}

TEST_F(Window, SolvesABlockDiagramDrawnFromNothing) {
    user().click("new-block-diagram");
    CanvasDriver canvas = user().canvas();
    const Id sink = canvas.node("sink");
    const Id a = canvas.place("block", canvas.pointOf(canvas.edge(canvas.node("source"), sink)), "A\t0.01");
    const Id b = canvas.place("block", canvas.pointOf(canvas.edge(a, sink)), "B\t0.1");
    canvas.place("block", canvas.pointOf(b) + QPointF(0, 70), "C\t0.2");

    EXPECT_CLOSE(valueIn(user().solve(), "availability"), 0.99 * 0.98, 1e-12);
    EXPECT_EQ(user().text("headline"), "A = 0.9702");
}

struct Layer {
    QString name;
    QString failure;
    QString repair;
};

/// From the hardware up, so that each layer's inhibitor arcs find the one beneath.
void drawFiveLayerNode(WindowDriver& user) {
    const QList<Layer> layers = {{"PHY", "1/14518.64", "1/5.18"},
                                 {"HYP", "1/3600", "1/2"},
                                 {"VM", "1/2400", "1/2"},
                                 {"DCK", "1/1200", "1/(1 min)"},
                                 {"CNT", "1/800", "1/(90 s)"}};
    for (const Layer& layer : layers) {
        user.addParameter("lambda_" + layer.name + " = " + layer.failure);
        user.addParameter("mu_" + layer.name + " = " + layer.repair);
    }
    CanvasDriver canvas = user.canvas();
    QString beneath;
    double y = 0;
    for (const Layer& layer : layers) {
        const QString& x = layer.name;
        const QString servers = x == u"CNT" ? "\tinf" : "";
        const Id up = canvas.place("place", {0, y}, "up_" + x + (x == u"CNT" ? "\t3" : "\t1"));
        const Id fail = canvas.extend(up, {200, y - 80}, "fail_" + x + "\tlambda_" + x + servers);
        const Id down = canvas.extend(fail, {400, y}, "down_" + x);
        const Id repair = canvas.extend(down, {200, y + 80}, "repair_" + x + "\tmu_" + x + servers);
        canvas.connect(repair, up);
        if (!beneath.isEmpty()) {
            const Id drop = canvas.place("immediate", {200, y}, "drop_" + x);
            canvas.connect(up, drop);
            canvas.connect(drop, down);
            canvas.connect(canvas.node("up_" + beneath), drop, {}, "inhibitor");
            canvas.connect(canvas.node("down_" + beneath), repair, {}, "inhibitor");
        }
        beneath = x;
        y -= 280;
    }
    canvas.click({600, y});
    user.fill("up", "#up_CNT >= 1");
}

TEST_F(Window, NestsTheFiveLayerNodeDrawnByHandAndFindsItsCriticalValue) {
    user().click("new-net");
    drawFiveLayerNode(user());
    EXPECT_CLOSE(valueIn(user().solve(), "availability"), 0.9973882334006, 1e-12);

    user().menu({"Model", "Add a model", "Block diagram"});
    CanvasDriver canvas = user().canvas();
    const Id sink = canvas.node("sink");
    const auto append = [&](Id after, const QString& keys, const QString& copies) {
        const Id block = canvas.place("block", canvas.pointOf(canvas.edge(after, sink)), keys);
        user().fill("copies", copies);
        return block;
    };
    // The study's other two subsystems stand in by their unavailabilities.
    const Id station = append(canvas.node("source"), "S1\t1 - 0.9996136078434", "2");
    const Id node = append(station, "S2", "3");
    user().choose("behaviour", "Another model");
    user().choose("model", "Net");
    EXPECT_EQ(project().mainModel()->name, "System");
    append(node, "S3\t1 - 0.9989286839998", "3");
    EXPECT_CLOSE(valueIn(user().solve(), "unavailability"), 1.683441726628e-7, 1e-9);

    user().click("set-target");
    user().type("0.999999\n");
    user().solve();
    EXPECT_EQ(user().text("headline"), "A = 0.9999998317");
    EXPECT_MENTIONS(user().text("headline-verdict"), "meets 0.999999");

    user().clickRow("parameters", "lambda_DCK", Qt::RightButton);
    user().pick({"Sensitivity"});
    EXPECT_CLOSE(valueIn(user().outcome(), "lambda_DCK"), 0.2773944390088, 1e-9);
}

TEST_F(Window, CountsTheContainersOfThreeNodesDrawnByHandAgainstADemand) {
    user().click("new-net");
    drawFiveLayerNode(user());
    user().menu({"Model", "Add a model", "Block diagram"});
    CanvasDriver canvas = user().canvas();
    const Id sink = canvas.node("sink");
    const Id nodes = canvas.place("block", canvas.pointOf(canvas.edge(canvas.node("source"), sink)), "Nodes");
    user().choose("behaviour", "Another model");
    user().choose("model", "Net");
    user().fill("copies", "3");
    user().fill("capacity", "#up_CNT");
    canvas.click({160, 200});
    user().fill("demand", "6");

    const Table& results = user().solve();
    EXPECT_CLOSE(valueIn(results, "unavailability"), 2.28239151535e-5, 1e-9);
    EXPECT_CLOSE(valueIn(results, "mean flow"), 8.975974751292, 1e-12);
    EXPECT_CLOSE(1 - valueIn(results, "production availability"), 1.06748264752e-5, 1e-9);
    const auto shownOn = [&](Id element) {
        return user().get<canvas::CanvasView>().drawing().glyph(element)->plainText();
    };
    EXPECT_MENTIONS(shownOn(nodes), "#up");
    EXPECT_MENTIONS(shownOn(sink), "demand 6");
    EXPECT_MENTIONS(shownOn(canvas.edge(nodes, sink)), "8.976");

    canvas.choose("play");
    canvas.click(canvas.pointOf(nodes));
    EXPECT_EQ(user().text("playSummary"), "Flow 6, demand 6. The system still works.");
    EXPECT_MENTIONS(shownOn(nodes), "2 of 3 left");
    canvas.click(canvas.pointOf(nodes));
    EXPECT_EQ(user().text("playSummary"), "Flow 3, demand 6. The system has failed.");
    EXPECT_EQ(shownOn(canvas.edge(nodes, sink)).trimmed(), "3");
    canvas.click(canvas.pointOf(nodes));
    canvas.click(canvas.pointOf(nodes));
    EXPECT_MENTIONS(user().text("playSummary"), "Flow 9");
}

} // namespace
} // namespace nines::test
