#include "core/analysis/measurer.h"
#include "core/model/edits.h"
#include "tests/app/window/window_test.h"
#include "tests/support/nets.h"
#include "tests/support/projects.h"
#include "widgets/document/document.h"

#include <cmath>

namespace nines::test {

TEST_F(Window, OffersAStartValueForACycleAndThenSolvesIt) {
    Project cyclic{.parameters = {{"a", "availability(B)"}}};
    addChain(cyclic, "B", "up>down 0.002, down>up 0.1*availability(A)", {"down"});
    addChain(cyclic, "A", "up>down 0.001, down>up 0.1*a", {"down"});
    launchWith(cyclic);
    ASSERT_TRUE(waitUntil([&] { return !document().problems().empty(); }));
    user().click("solve");
    user().click("give-start");
    user().type("1\n");
    EXPECT_EQ(project().parameters.at(0).start, "1");
    EXPECT_CLOSE(valueIn(user().solve(), "unavailability"), 0.0198039215686, 1e-9);
    EXPECT_TRUE(waitUntil([&] { return document().problems().empty(); }));
}

TEST_F(Window, SimulatesASensitivityThatHasNoExactMethod) {
    Project pair{.parameters = {{"scale", "100"}}};
    addNet(pair, "Pair", "A=1, B=1", {"failA: A -> | rate=weibull(2, scale)", "failB: B -> | rate=weibull(2, 100)"},
           "#A + #B > 0");
    const Fields& options = findAnalysis("sweep")->options;
    Properties settings;
    for (const auto& [key, text] : Bindings{{"parameter", "scale"},
                                            {"measure", "unreliability(top, 100)"},
                                            {"target", "0.3"},
                                            {"from", "60"},
                                            {"to", "200"},
                                            {"points", "5"}})
        settings.set(*findField(options, key), text);
    addAnalysis(pair, {.name = "Wear", .kind = "sweep", .settings = settings});
    launchWith(pair);
    user().clickRow("project-tree", "Wear");
    QWidget& offer = *user().get("analysis-notice").findChild<QWidget*>("simulate");
    ASSERT_TRUE(waitUntil([&] { return offer.isVisible(); }));
    user().click(offer);

    const Outcome& outcome = user().outcome();
    EXPECT_TRUE(project().analyses.at(0).settings.flag(option::simulate));
    EXPECT_NEAR(valueIn(outcome, "scale"), 100 / std::sqrt(-std::log1p(0.3 / std::expm1(-1))),
                2 * outcome.results.at(0).estimate.error);
    EXPECT_EQ(outcome.figures.at(0).series.at(0).style, Series::Style::Band);
}

} // namespace nines::test
