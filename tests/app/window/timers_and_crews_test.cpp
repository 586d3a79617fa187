#include "tests/app/window/window_test.h"
#include "widgets/canvas/canvas_page.h"
#include "widgets/canvas/view/canvas_view.h"

namespace nines::test {
namespace {

TEST_F(Window, FindsTheBestIntervalOfARejuvenationNetDrawnFromNothing) {
    user().click("new-net");
    CanvasDriver canvas = user().canvas();
    const Id fresh = canvas.place("place", {0, 0}, "fresh\t1");
    const Id aged = canvas.extend(canvas.extend(fresh, {150, 0}, "age\t1/240"), {300, 0}, "aged");
    const Id failed = canvas.extend(canvas.extend(aged, {300, -130}, "crash\t1/2160"), {150, -130}, "failed");
    canvas.connect(canvas.extend(failed, {0, -130}, "repair\t1/4"), fresh);
    const Id timer = canvas.place("timed", {150, 130}, "timer\tdeterministic(delta)\n500");
    user().fill("guard", "#fresh + #aged > 0");
    canvas.retype(canvas.connect(fresh, timer), "#fresh");
    canvas.retype(canvas.connect(aged, timer), "#aged");
    const Id restarting = canvas.extend(timer, {150, 250}, "restarting");
    canvas.connect(canvas.extend(restarting, {0, 250}, "restart\t6"), fresh);
    canvas.click({420, 200});
    user().fill("up", "#fresh + #aged > 0");
    EXPECT_CLOSE(valueIn(user().solve(), "unavailability"), 0.00133953613188, 1e-9);

    user().clickRow("parameters", "delta", Qt::RightButton);
    user().pick({"Sensitivity"});
    const Outcome& outcome = user().outcome();
    EXPECT_CLOSE(valueIn(outcome, "optimum"), 335.185658144, 1e-6);
    EXPECT_CLOSE(1 - valueIn(outcome, "optimum_value"), 0.00130201886493, 1e-9);
    EXPECT_EQ(std::ranges::count(outcome.figures.at(0).markers, Marker::Role::Optimum, &Marker::role), 1);
}

TEST_F(Window, TakesTheDelayOfAChainFromTheInspector) {
    launchWith(repairableUnit());
    CanvasDriver canvas = user().canvas();
    canvas.click(canvas.pointOf(canvas.model().diagram.edges().last().id));
    user().choose("rate", "Deterministic");
    user().fill("rate", "8 h");
    EXPECT_CLOSE(valueIn(user().solve(), "unavailability"), 2.0 / 27, 1e-9);
}

TEST_F(Window, SolvesThreePumpsWithOneRepairerDrawnFromNothing) {
    user().click("new-block-diagram");
    CanvasDriver canvas = user().canvas();
    const Id wire = canvas.edge(canvas.node("source"), canvas.node("sink"));
    const Id a = canvas.place("block", canvas.pointOf(wire), "A\t\t0.1\t0.5");
    const Id b = canvas.place("block", canvas.pointOf(a) + QPointF(0, 70), "B\t\t0.1\t0.5");
    const Id c = canvas.place("block", canvas.pointOf(b) + QPointF(0, 70), "C\t\t0.1\t0.5");
    const Id crew = canvas.place("crew", canvas.pointOf(c) + QPointF(0, 140), "Repairer");
    canvas.drag(canvas.pointOf(crew), canvas.pointOf(a));
    canvas.drag(canvas.pointOf(crew), canvas.pointOf(b));
    canvas.click(canvas.pointOf(c));
    user().choose("crew", "Repairer");

    // The weights of 0 to 3 failed pumps are 125, 75, 30 and 6, of 236.
    EXPECT_CLOSE(valueIn(user().solve(), "unavailability"), 3.0 / 118, 1e-9);
    const canvas::Drawing& drawing = user().get<CanvasPage>().view().drawing();
    EXPECT_MENTIONS(drawing.glyph(crew)->plainText(), "ρ = 0.4703", "Lq = 0.178", "Wq = 0.7568 h");
    user().click("switch-aspect");
    EXPECT_CLOSE(valueIn(user().solve(), "Mean time to failure (MTTF)"), 280.0 / 3, 1e-9);
}

TEST_F(Window, OffersTheCrewAboveToATransitionOfASubmodel) {
    openExample("service-demand");
    user().canvas().doubleClick(user().canvas().pointOf(user().canvas().node("Server")));
    CanvasDriver canvas = user().canvas();
    const Id restart = canvas.node("repair_CNT");
    canvas.click(canvas.pointOf(restart));
    user().choose("crew", "Techs");
    EXPECT_MENTIONS(user().get<CanvasPage>().view().drawing().glyph(restart)->plainText(), "crew Techs");
}

} // namespace
} // namespace nines::test
